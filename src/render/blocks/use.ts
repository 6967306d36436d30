import type { CacheRule } from '../../api/block.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { digest } from '../../formats/hash.ts';
import { isPlainObject } from '../../formats/json.ts';
import { cacheRuleShape } from '../../host/plugin-shape.ts';
import { pageCheckOf } from '../context/attributes.ts';
import type { Frame } from '../reads/frame.ts';
import { findTemplate } from '../templates/view.ts';
import type { Block } from './definitions.ts';
import { COMMON_OPTIONS } from './definitions.ts';
import type { Hole } from './holes.ts';

/** A use of a block that has been checked. */
export interface Use {
  hole: Hole;
  block: Block;
  template: string;
  values: Record<string, unknown>;
}

function blockNamed(frame: Frame, handle: string): Block {
  const { site, run } = frame;
  const declared = site.blocks.get(handle);
  if (declared) return declared;
  if (/^[\w-]+$/.test(handle) && findTemplate(frame, `blocks/${handle}`)) {
    return { handle, owner: undefined, handles: [handle], keys: undefined, rule: {}, fallback: '', assets: [] };
  }
  const templates = site.templates.namesIn(run.theme, 'blocks/').filter((name) => !name.includes('/'));
  throw new SiteError(unknown('block', handle, new Set([...site.blocks.keys(), ...templates])));
}

/** A directive's options are all text. */
function fromText(value: unknown): unknown {
  if (value === 'true' || value === 'false') return value === 'true';
  return typeof value === 'string' && /^\d+(\.\d+)?$/.test(value) ? Number(value) : value;
}

/** The block's rule under this use's own: `cache=false`, `cache=60` or `cache.vary="page"`. */
function ruleOf(block: Block, written: unknown, problems: string[]): CacheRule {
  const short = fromText(written);
  let own: unknown = short ?? {};
  if (typeof short === 'boolean') own = { output: short };
  else if (typeof short === 'number') own = { lifetime: short };
  else if (isPlainObject(short)) {
    const read = (name: string, value: unknown): unknown =>
      name === 'vary' && typeof value === 'string' ? value.split(/[\s,]+/).filter(Boolean) : fromText(value);
    own = Object.fromEntries(Object.entries(short).map(([name, value]) => [name, read(name, value)]));
  }
  cacheRuleShape(own, 'cache', (message) => problems.push(message));

  // Each of these says when a baked copy will not do, so it asks for one.
  const implied = (rule: CacheRule): CacheRule =>
    [rule.lifetime, rule.vary, rule.signedIn, rule.onPost].some((part) => part !== undefined)
      ? { output: true, ...rule }
      : rule;
  const rule = { ...implied(block.rule), ...implied(own as CacheRule) };
  return rule.output === false ? { output: false, record: rule.record, vary: rule.vary } : rule;
}

function templateOf(frame: Frame, block: Block, variant: string | undefined): string {
  const names = block.handles.map((handle) => `blocks/${handle}${variant === undefined ? '' : `/${variant}`}`);
  const found = names.find((name) => findTemplate(frame, name));
  if (found) return found;
  const variants = block.handles.flatMap((handle) =>
    frame.site.templates.namesIn(frame.run.theme, `blocks/${handle}/`),
  );
  const cause = variant === undefined ? 'no template.' : `an ${unknown('variant', variant, variants)}`;
  throw new SiteError(`block "${block.handle}" has ${cause} Add templates/${names[0]}.eta to its plugin or the theme.`);
}

function valuesOf(frame: Frame, { keys }: Block, options: Hole['options'], problems: string[]): Use['values'] {
  if (!keys) return { ...options };
  const known = [...keys.map((key) => key.handle), ...COMMON_OPTIONS];
  for (const name of Object.keys(options)) if (!known.includes(name)) problems.push(unknown('option', name, known));
  const { values, errors } = frame.site.model.parse(keys, options, pageCheckOf(frame));
  problems.push(...errors.map((error) => error.message));
  return values;
}

function stopOn(problems: string[], handle: string): void {
  if (problems.length > 0)
    throw new SiteError(problems.map((problem) => ({ message: `block "${handle}": ${problem}` })));
}

/** Checks a use of a block, and throws all that is wrong with it. */
export function useOf(frame: Frame, handle: string, written: Record<string, unknown>, content?: string): Use {
  const block = blockNamed(frame, handle);
  const { cache, variant: chosen, ...options } = written;
  const variant = chosen === undefined || chosen === null ? undefined : String(chosen);
  const problems: string[] = [];
  const rule = ruleOf(block, cache, problems);
  const values = valuesOf(frame, block, options, problems);
  stopOn(problems, handle);
  const id = digest(JSON.stringify([handle, options, variant, cache, content]));
  return {
    hole: { id, block: handle, options, variant, rule, content },
    block,
    template: templateOf(frame, block, variant),
    values,
  };
}

/** The use that a hole stands for. */
export function useOfHole(frame: Frame, hole: Hole): Use {
  const block = blockNamed(frame, hole.block);
  const problems: string[] = [];
  const values = valuesOf(frame, block, hole.options, problems);
  stopOn(problems, hole.block);
  return { hole, block, template: templateOf(frame, block, hole.variant), values };
}
