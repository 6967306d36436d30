import type { BlockDefinition, CacheRule } from '../../api/block.ts';
import type { Key } from '../../api/fields.ts';
import { type Report, SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import type { Model } from '../../fields/model.ts';
import { digest } from '../../formats/hash.ts';
import { isPlainObject } from '../../formats/json.ts';
import { claimsOf, type Step, settleClaims, stepOver } from '../../host/claims.ts';
import { cacheRuleShape } from '../../host/plugin-shape.ts';
import type { Plugin } from '../../host/plugins.ts';
import { pageCheckOf } from '../context/attributes.ts';
import type { Frame } from '../reads/frame.ts';
import { findTemplate } from '../templates/view.ts';
import type { Hole } from './holes.ts';

/** A block's definition with everything that it extends folded in. */
export interface Block {
  handle: string;
  owner: string | undefined;
  /** Its own handle, then those of the blocks it extends, whose templates serve when it has none. */
  handles: string[];
  /** Undefined for a block that is only a template, which takes any option. */
  keys: Key[] | undefined;
  rule: CacheRule;
  fallback: string;
  assets: string[];
  load?: Step<NonNullable<BlockDefinition['load']>>;
  post?: Step<NonNullable<BlockDefinition['post']>>;
  below?: Step<NonNullable<BlockDefinition['below']>>;
}

/** A use of a block that has been checked. */
export interface Use {
  hole: Hole;
  block: Block;
  template: string;
  values: Record<string, unknown>;
}

/** Options that every block has. */
const RESERVED = ['cache', 'variant'];

export function collectBlocks(plugins: Plugin[], model: Model, report: Report): Map<string, Block> {
  const claims = claimsOf(plugins, ({ definition }) => definition.blocks);
  return settleClaims<BlockDefinition, Block>(
    'block',
    claims,
    ({ name: handle, plugin, definition }, parent) => {
      const keys = model.keys(definition.options ?? {}, plugin, `block "${handle}"`, report);
      for (const key of keys.filter((each) => RESERVED.includes(each.handle))) {
        report.error(
          plugin,
          `plugin "${plugin.handle}": every block has the option "${key.handle}". Remove it from "${handle}".`,
        );
      }
      return {
        handle,
        owner: plugin.handle,
        handles: [...new Set([handle, ...(parent?.handles ?? [])])],
        keys: [...new Map([...(parent?.keys ?? []), ...keys].map((key) => [key.handle, key])).values()],
        rule: definition.cache ?? parent?.rule ?? {},
        fallback: definition.fallback ?? parent?.fallback ?? '',
        assets: [...(parent?.assets ?? []), ...(definition.assets ?? [])],
        load: stepOver(parent?.load, definition.load, plugin.handle),
        post: stepOver(parent?.post, definition.post, plugin.handle),
        below: stepOver(parent?.below, definition.below, plugin.handle),
      };
    },
    report,
  );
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
  const known = [...keys.map((key) => key.handle), ...RESERVED];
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
