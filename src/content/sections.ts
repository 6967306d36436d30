import type { Heading, PageSection } from '../api/page.ts';
import { ID, idIn } from './ids.ts';
import type { BlockUse, Part } from './page-meta.ts';
import { markupOf, textOf, withoutFurniture } from './plain-text.ts';

const HEADING = /<h([1-6])(\s[^<>]*)>[\s\S]*?<\/h\1\s*>/gi;

function shownParts(parts: Part[], isShown: (use: BlockUse) => boolean): Part[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [part];
    return part.parts && isShown(part) ? shownParts(part.parts, isShown) : [];
  });
}

/** The words of a body, cut at those of its headings that are in `headings`, by id. `isShown` lets a block's inside in. */
export function sectionsOf(
  parts: Part[],
  headings: Map<string, Heading>,
  isShown: (use: BlockUse) => boolean,
): PageSection[] {
  const markup = withoutFurniture(markupOf(shownParts(parts, isShown)));
  const sections: PageSection[] = [];
  let heading: Heading | undefined;
  let start = 0;
  const endAt = (end: number): void => {
    const text = textOf(markup.slice(start, end));
    if (heading || text) sections.push({ heading, text });
  };
  for (const { 0: whole, 2: attributes = '', index } of markup.matchAll(HEADING)) {
    const id = ID.exec(attributes);
    const next = id && headings.get(idIn(id));
    if (!next) continue;
    endAt(index);
    [heading, start] = [next, index + whole.length];
  }
  endAt(markup.length);
  return sections;
}
