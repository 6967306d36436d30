import type { CacheRule } from '../../api/block.ts';

/** One use of a block, with all that the server needs to render it. Its id is a hash of the rest. */
export interface Hole {
  id: string;
  block: string;
  /** As written. */
  options: Record<string, unknown>;
  variant?: string;
  rule: CacheRule;
  /** The HTML inside the block, which can have holes of its own. */
  content?: string;
}

/** A hole where it stands in some HTML. */
export interface Marked {
  id: string;
  /** Whether `html` is the block's own output, and not its fallback. */
  baked: boolean;
  html: string;
}

/** Comments, because they are valid anywhere: in a table, a list or the head. */
export function mark({ id, baked, html }: Marked): string {
  return `<!--precast:${baked ? 'baked' : 'live'}:${id}-->${html}<!--/precast:${id}-->`;
}

const OPENING = /<!--precast:(baked|live):(\w+)-->/g;

/** The outermost holes and the HTML between them. */
export function splitAtHoles(html: string): (string | Marked)[] {
  const pieces: (string | Marked)[] = [];
  let from = 0;
  // This runs for each request, and matchAll would copy the pattern.
  for (let match = OPENING.exec(html); match; match = OPENING.exec(html)) {
    const { 0: opening, 1: kind, 2: id = '', index } = match;
    const closing = `<!--/precast:${id}-->`;
    const end = index < from ? -1 : html.indexOf(closing, index);
    if (end < 0) continue;
    pieces.push(html.slice(from, index), {
      id,
      baked: kind === 'baked',
      html: html.slice(index + opening.length, end),
    });
    from = end + closing.length;
  }
  pieces.push(html.slice(from));
  return pieces;
}

/** Every hole in `html`, at any depth. */
export function marksIn(html: string): { id: string; baked: boolean }[] {
  return [...html.matchAll(OPENING)].map(([, kind, id = '']) => ({ id, baked: kind === 'baked' }));
}

/** Whether a GET can find a baked copy out of date. A hole for which it cannot leaves its page static. */
export function changesOnGet({ lifetime, vary, signedIn }: CacheRule): boolean {
  return lifetime !== undefined || (vary?.length ?? 0) > 0 || signedIn === false;
}
