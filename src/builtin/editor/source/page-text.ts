import { type ParsedPage, parsePage } from 'precast';
import { editFrontMatter, type KeyChanges } from './front-matter/edit.ts';

/** The blank lines after front matter, which are no part of what an author types. */
const GAP = /^(?:[ \t]*\n)*/;

/** An area is all text, whatever it starts with. */
export function partsOf(text: string, isArea: boolean): ParsedPage & { gap: string } {
  if (isArea) return { head: '', gap: '', body: text, values: {}, error: undefined };
  const page = parsePage(text);
  const gap = page.head ? (GAP.exec(page.body)?.[0] ?? '') : '';
  return { ...page, gap, body: page.body.slice(gap.length) };
}

/** The text of a page with other values and, if it is given, another body. Throws `UnwritableKey`. */
export function editPage(text: string, changes: KeyChanges, typed?: string): string {
  const old = partsOf(text, false);
  const head = editFrontMatter(old.head, changes);
  const body = typed ?? old.body;
  const isNewBorder = head !== '' && body !== '' && (old.head === '' || (old.body === '' && old.gap === ''));
  return head + (isNewBorder && !head.endsWith('\n') ? '\n' : '') + old.gap + body;
}
