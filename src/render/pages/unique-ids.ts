// Each text is compiled alone, so two that meet on a page can have the same ids, or one that the layout has.
import { Ids, idsIn, movableIdsIn, renameIds } from '../../content/ids.ts';
import type { Body, Part } from '../../content/page-meta.ts';
import { markupOf } from '../../content/plain-text.ts';
import type { Frame, Run } from '../reads/frame.ts';

/** Adds a text's ids to those `taken`, and gives new ones for those that were there already. */
function claim(taken: Ids, html: string): Map<string, string> {
  const all = new Set(idsIn(html));
  const clashing = new Set(movableIdsIn(html).filter((id) => taken.has(id)));
  taken.add(all);
  return new Map([...clashing].map((id) => [id, taken.take(id)]));
}

/** Starts the page's ids with those that are `reserved`, and then those of its own body. */
function startIds(run: Run, reserved: string[]): NonNullable<Run['ids']> {
  const taken = new Ids();
  taken.add(reserved);
  const renamed = claim(taken, markupOf(run.site.bodyOf(run.target.page)?.parts ?? []));
  return { taken, renamed };
}

/** The body of the page that is being rendered. */
export function ownParts({ run }: Frame, { parts }: Body): Part[] {
  return run.ids ? renameIds(parts, run.ids.renamed) : parts;
}

/** An area or another page's body, with ids that the page does not have yet. */
export function withUniqueIds(frame: Frame, parts: Part[]): Part[] {
  const html = markupOf(parts);
  if (!html.includes(' id=')) return parts;
  const { page } = frame.readTarget();
  frame.read(`body:${page.path}`);
  frame.run.ids ??= startIds(frame.run, []);
  return renameIds(parts, claim(frame.run.ids.taken, html));
}

function repeated(ids: string[]): Set<string> {
  const seen = new Set<string>();
  return new Set(ids.filter((id) => seen.has(id) || !seen.add(id)));
}

/** The ids of headings and footnotes that something else on the page has too. */
function clashesIn(page: string): string[] {
  // Every page comes here, so a quick look that would also find ids in code comes first.
  const written = page.match(/ id="[^"]*"/g) ?? [];
  if (new Set(written).size === written.length) return [];
  const twice = repeated(idsIn(page));
  return movableIdsIn(page).filter((id) => twice.has(id));
}

/**
 * Renders a page. Only then is it known which ids its templates print, so in the rare case that a heading has one of
 * them, the page is rendered again with that heading out of the way, in its table of contents too.
 */
export async function renderWithUniqueIds(frame: Frame, render: () => Promise<string>): Promise<string> {
  const { run, reads, hasImage } = frame;
  const blocksBefore = reads.blocks.length;
  const first = await render();
  const clashes = clashesIn(first);
  if (clashes.length === 0) return first;

  const idsOfFirst = run.ids;
  run.ids = startIds(run, clashes);
  frame.hasImage = hasImage;
  reads.blocks.length = blocksBefore;
  const second = await render();
  if (clashesIn(second).length < clashes.length) return second;
  // A template prints the text twice, which no other id would mend.
  run.ids = idsOfFirst;
  return first;
}
