// The cost of nesting grows with its square, so what no author would write is refused before it is parsed.
import { ATTRIBUTE, hasMarkdownAttribute } from './markdown-attribute.ts';

const LONGEST = 10_000_000;
export const DEEPEST = 100;

const FENCED = /^[ \t>]*(`{3,}|~{3,})[\s\S]*?\n[ \t>]*\1/.source;
const TOO_MANY_MARKS = new RegExp(String.raw`^(?:[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])[ \t])){${DEEPEST + 1}}`, 'my');
const RULE = /^(?:[ \t]*[-*])+[ \t]*$/;

interface Excess {
  offset: number;
  message: string;
}

export function tooDeep(what: string): string {
  return `${what} are nested more than ${DEEPEST} deep here. Close each one before the next begins.`;
}

/** Every page comes here, and trying only its long lines is several times quicker than one search of it all. */
function hasTooManyMarks(text: string): boolean {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf('\n', start) + 1 || text.length;
    TOO_MANY_MARKS.lastIndex = start;
    if (end - start > DEEPEST && TOO_MANY_MARKS.test(text)) return true;
  }
  return false;
}

function deepQuoteOrList(text: string): number | undefined {
  if (!hasTooManyMarks(text)) return undefined;
  for (const match of text.matchAll(new RegExp(`${FENCED}|${TOO_MANY_MARKS.source}.*`, 'gm'))) {
    if (!match[1] && !RULE.test(match[0])) return match.index;
  }
  return undefined;
}

function deepMarkdownAttribute(text: string): number | undefined {
  if (!hasMarkdownAttribute(text)) return undefined;
  // For each name of an element, whether each open one has the attribute.
  const open = new Map<string, boolean[]>();
  let depth = 0;
  for (const match of text.matchAll(new RegExp(`${FENCED}|\`[^\`\n]+\`|<(/?)([a-z][\\w-]*)[^<>]*>`, 'gim'))) {
    const [tag, , slash, written] = match;
    if (!written) continue;
    const name = written.toLowerCase();
    const marks = open.get(name) ?? [];
    open.set(name, marks);
    if (slash) depth -= Number(marks.pop() ?? false);
    else {
      marks.push(ATTRIBUTE.test(tag));
      depth += Number(marks.at(-1));
    }
    if (depth > DEEPEST) return match.index;
  }
  return undefined;
}

/** Where a text first passes a limit, if it does. The depth of blocks is known only once it is parsed. */
export function excessIn(text: string, syntax: 'markdown' | 'html'): Excess | undefined {
  if (syntax === 'html') return undefined;
  if (text.length > LONGEST) {
    const most = LONGEST.toLocaleString('en');
    return { offset: LONGEST, message: `the Markdown passes ${most} characters here. Split it into several pages.` };
  }
  const quote = deepQuoteOrList(text);
  if (quote !== undefined) return { offset: quote, message: tooDeep('quotes and lists') };
  const element = deepMarkdownAttribute(text);
  return element === undefined ? undefined : { offset: element, message: tooDeep('elements with markdown="1"') };
}
