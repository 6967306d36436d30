import type { CacheCause } from '../../api/inventory.ts';
import type { Part } from '../../content/page-meta.ts';
import { placeOfError } from '../../diagnostics/code-place.ts';
import { messageOf, type Place, type Problem, problemsOf, SiteError } from '../../diagnostics/problem.ts';
import { escapeHtml } from '../../formats/html.ts';
import { callStep } from '../context/context.ts';
import { localize } from '../context/languages.ts';
import { useBlockHead } from '../hooks/head.ts';
import { withImages } from '../images/body-images.ts';
import { hasFences, withFences } from '../markdown/fences.ts';
import { withFootnoteLabels } from '../markdown/footnote-labels.ts';
import { withVisitors } from '../markdown/visitors.ts';
import { withUniqueIds } from '../pages/unique-ids.ts';
import { Frame } from '../reads/frame.ts';
import { describeVisit } from '../reads/reads.ts';
import { reuse, type Slot } from '../reads/reuse.ts';
import { isData } from '../reads/shared-value.ts';
import type { Baked } from '../site/caches.ts';
import { useAssets } from '../templates/assets.ts';
import { type Printers, renderTemplate } from '../templates/view.ts';
import { withLinks } from '../urls/links.ts';
import { areaOf } from './areas.ts';
import { changesOnGet, mark } from './holes.ts';
import { renderIncluded } from './included.ts';
import { type Use, useOf } from './use.ts';

const DEEPEST = 32;

export function frameFor(run: Frame['run'], { hole }: Pick<Use, 'hole'>, depth: number): Frame {
  if (depth > DEEPEST) throw new SiteError(`block "${hole.block}" is ${DEEPEST} blocks deep. Does it include itself?`);
  const frame = new Frame(run, { id: hole.id, rule: hole.rule, depth });
  if (!isData(hole.options)) frame.readLocal();
  return frame;
}

/** Where a block's output or record is kept: by the parts of the visit that its rule lets it read. */
export function slotFor(frame: Frame, name: string, expires: Slot['expires']): Slot {
  const { site, run, rule } = frame;
  const { query, user, method } = run.visit;
  const apart = [
    rule.vary?.map((parameter) => [parameter, parameter === '*' ? String(query) : query.getAll(parameter)]),
    rule.signedIn === false && (user ? 'member' : 'guest'),
    rule.onPost === false && method,
  ];
  const key = `${name}\0${run.variety}\0${JSON.stringify(apart)}`;
  return { ...site.caches.blocks, key, expires, perPage: true, keyedBy: (what) => frame.allows(what) };
}

async function modelOf(frame: Frame, { block, hole, values }: Use): Promise<unknown> {
  const { record } = hole.rule;
  const load = (): unknown => (block.load ? callStep(frame, block.load, values) : values);
  if (record === undefined || frame.reads.local) return load();
  const name = `record:${block.handle}:${record}:${JSON.stringify(hole.options)}`;
  const slot = slotFor(frame, name, () => Date.now() + record * 1000);
  return reuse(frame, { ...slot, label: `the record of block "${block.handle}"` }, load);
}

/** Runs a block's code and its template. `given` stands in for what they would have been. */
export async function runBlock(frame: Frame, use: Use, given?: { model: unknown; template?: string }): Promise<string> {
  useBlockAssets(frame, use);
  const model = given ? given.model : await modelOf(frame, use);
  if (use.block.head) await useBlockHead(frame, use.block, use.values, model);
  const data = { model, content: use.hole.content ?? '', options: use.values };
  // Naming the block's own template keeps the variant that this use chose.
  const other = given?.template === `blocks/${use.block.handle}` ? undefined : given?.template;
  return renderTemplate(frame, other ?? use.template, data, use.block.owner, PRINTERS);
}

function useBlockAssets(frame: Frame, { block, template }: Use): void {
  for (const name of [...block.assets, ...block.handles.map((handle) => `blocks/${handle}`).reverse(), template]) {
    useAssets(frame, name);
  }
}

function describeRule({ lifetime, vary, signedIn, onPost }: Use['hole']['rule'], takesPosts: boolean): string {
  const exceptions = [
    lifetime !== undefined && `rendered again after ${lifetime} s`,
    vary?.length && `rendered for each value of ${vary.map((name) => `?${name}`).join(' and ')}`,
    signedIn === false && 'fresh for anyone signed in',
    (onPost === false || takesPosts) && 'fresh on a POST',
  ].filter(Boolean);
  return exceptions.length > 0 ? `baked in, and ${exceptions.join(', ')}` : 'baked in: it reads nothing live';
}

function causeInRule({ lifetime, vary, signedIn, onPost }: Use['hole']['rule'], takesPosts: boolean): CacheCause {
  const exceptions = [
    lifetime !== undefined && `lifetime: ${lifetime}`,
    vary?.length && `vary: [${vary.join(', ')}]`,
    signedIn === false && 'signedIn: false',
    (onPost === false || takesPosts) && 'onPost: false',
  ].filter(Boolean);
  return exceptions.length > 0 ? { kind: 'rule', detail: exceptions.join(', ') } : { kind: 'fixed' };
}

/** Text between its tags may be the key of a message. */
function fallbackOf(frame: Frame, { block }: Use): string {
  return block.fallback.replace(/(?<=^|>)[^<>]+(?=<|$)/g, (text) => {
    const message = localize(frame, text);
    return message === text ? text : escapeHtml(message);
  });
}

/** Applies the cache rule at build time: the block's own output, or a hole with that or its fallback inside. */
async function bake(parent: Frame, use: Use): Promise<Baked> {
  const { hole, block } = use;
  const { id, rule } = hole;
  const { run, site } = parent;
  const frame = frameFor(run, use, parent.depth + 1);

  let html = '';
  let reason: string | undefined;
  let cause: CacheCause = { kind: 'uncached', detail: 'output: false' };
  if (rule.output === false && site.settings.cache.pages !== 'all') reason = 'its cache rule has output: false';
  else {
    try {
      html = await runBlock(frame, use);
    } catch (error) {
      if (!frame.liveReason()) throw error;
    }
    reason = frame.liveReason();
    cause = reason ? frame.liveCause() : causeInRule(rule, !!block.post);
  }
  const beyond = frame.visitBeyondRule();
  if (rule.output === true && beyond) {
    const remedy = 'Leave the rule out, or allow the read with vary, signedIn: false or onPost: false.';
    throw new SiteError(
      `block "${block.handle}" is cached (output: true) but reads ${describeVisit(beyond)}. ${remedy}`,
    );
  }

  const result = new Frame(run);
  const { reads } = result;
  reads.addCauses(frame.reads);
  const live = reason !== undefined || changesOnGet(rule);
  reads.blocks.push({ block: block.handle, live, reason: reason ?? describeRule(rule, !!block.post), cause });
  if (reason) useBlockAssets(result, use);
  else reads.addNeeds(frame.reads);
  if (!live && rule.onPost !== false && !block.post) return { html, reads };
  reads.holes.set(id, hole);
  for (const [tag, inner] of reads.head) reads.head.set(tag, inner ?? id);
  return { html: mark({ id, baked: !reason, html: reason ? fallbackOf(result, use) : html }), reads };
}

async function bakeOnce(frame: Frame, use: Use, place: Place): Promise<string> {
  const { run, site } = frame;
  const key = `${run.variety}/${use.hole.id}`;
  const errors = run.errors.length;
  const baked = (run.configChanges.length === 0 && site.caches.baked.get(key)) || (await bake(frame, use));
  // A block that did not look at its page, such as a menu, is the same on every page.
  if (!baked.reads.page && !baked.reads.local && run.errors.length === errors) site.caches.baked.set(key, baked);
  frame.replay(baked.reads);
  frame.reads.addNeeds(baked.reads, place);
  return baked.html;
}

/** Says what failed in a plugin's code, at the place that used it. */
export function failureOf(error: unknown, who: string, place: Place, root: string): Problem[] {
  if (error instanceof SiteError) return problemsOf(error, place);
  const { file, line } = placeOfError(error, root);
  const message = `${who} failed: ${messageOf(error)}`;
  return [
    place.file ? { ...place, message: file ? `${message} (${file}:${line})` : message } : { file, line, message },
  ];
}

/** In a build, renders a block by its rule. On the server, leaves a hole, so that every block is filled in one way. */
async function placeBlock(
  frame: Frame,
  handle: string,
  options: Record<string, unknown>,
  place: Place,
  content?: string,
): Promise<string> {
  try {
    const use = useOf(frame, handle, options, content);
    if (frame.site.building) return await bakeOnce(frame, use, place);
    frame.reads.holes.set(use.hole.id, use.hole);
    return mark({ id: use.hole.id, baked: false, html: fallbackOf(frame, use) });
  } catch (error) {
    const problems = failureOf(error, `block "${handle}"`, place, frame.site.root);
    if (frame.site.building) frame.run.errors.push(...problems);
    else {
      const failure = new SiteError(problems);
      frame.site.log('error', failure.message, { block: handle, path: frame.run.target.path, error: failure });
    }
    return '';
  }
}

/** A body or an area, from `file`. */
export async function renderParts(frame: Frame, parts: Part[], file: string): Promise<string> {
  let html = '';
  for (const part of parts) {
    if (typeof part === 'string') {
      const linked = withLinks(
        frame,
        withImages(frame, withVisitors(frame, withFootnoteLabels(frame, part), file), file),
        file,
      );
      html += hasFences(frame, linked) ? await withFences(frame, linked, file, PRINTERS) : linked;
    } else {
      const content = part.parts && (await renderParts(frame, part.parts, file));
      html += await placeBlock(frame, part.block, part.options, { file, line: part.line }, content);
    }
  }
  return html;
}

/** A text that joins the page's own. */
function renderOtherText(frame: Frame, parts: Part[], file: string): Promise<string> {
  return renderParts(frame, withUniqueIds(frame, parts), file);
}

/** Checks the blocks in a body without running them, and gives their handles. */
export function checkParts(frame: Frame, parts: Part[], file: string): string[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    try {
      useOf(frame, part.block, part.options);
    } catch (error) {
      frame.run.errors.push(...problemsOf(error, { file, line: part.line }));
    }
    return [part.block, ...checkParts(frame, part.parts ?? [], file)];
  });
}

export const PRINTERS: Printers = {
  block: (frame, handle, options, { file, source }) =>
    placeBlock(frame, handle, options, {
      file,
      get line() {
        const line = source.split('\n').findIndex((text) => text.includes('block(') && text.includes(handle));
        return line < 0 ? undefined : line + 1;
      },
    }),
  body: (frame, path) => renderIncluded(frame, path, renderOtherText),
  async area(frame, name) {
    const area = areaOf(frame, name);
    return area ? renderOtherText(frame, area.parts, area.file) : '';
  },
};
