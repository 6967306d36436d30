import { decodeLink } from '../../content/links.ts';

const BEFORE_LINK = /(?:[(<"'=]|\]:\s*|,\s*)$/;
const AFTER_LINK = /^[)>"'\s]?$/;

/** Where `link` stands whole as an address, at or after `from`, or -1. */
function findLink(text: string, link: string, from: number): number {
  for (let at = text.indexOf(link, from); at >= 0; at = text.indexOf(link, at + 1)) {
    if (AFTER_LINK.test(text.charAt(at + link.length)) && BEFORE_LINK.test(text.slice(Math.max(0, at - 40), at)))
      return at;
  }
  return -1;
}

/**
 * A link is stored as the HTML has it, so its line is found by looking for it. Links are asked for in the order of
 * the text, so each search goes on from the last, and a page with thousands is read once.
 */
export function linkLines(text: string): (link: string) => number {
  let [offset, line] = [0, 1];
  const moveTo = (at: number): number => {
    if (at < offset) [offset, line] = [0, 1];
    for (let end = text.indexOf('\n', offset); end >= 0 && end < at; end = text.indexOf('\n', end + 1)) line++;
    offset = at;
    return line;
  };
  return (link) => {
    for (const from of [offset, 0]) {
      for (const form of new Set([link, decodeLink(link)])) {
        const at = findLink(text, form, from);
        if (at >= 0) return moveTo(at);
      }
    }
    return 1;
  };
}
