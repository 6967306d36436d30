// Formulas are taken out of the source before it is parsed, so that `*`, `_` and `\` in them are not read as Markdown.
// The parser's own math would take prices for formulas, and the rest of the page for one whose `$$` shares a line.
import type { MdastNode } from 'satteri';
import { escapeText } from './entities.ts';
import { parser } from './parser.ts';

/** Which dollar signs enclose a formula. */
export type Dollars = 'none' | 'double' | 'single';

type Range = [start: number, end: number];

const MARK = '\uFDD5';
const NEXT = /\\[\\$]|<(code|kbd|samp|script|style|textarea)[\s>][\s\S]*?<\/\1>|\$+/g;
const DOUBLE = /\$\$([\s\S]*?(?<!\\)(?:\\\\)*)\$\$(?!\$)/y;
/** Pandoc's rule, by which "$5 or $6" is no formula: no space inside either sign, and no digit after the second. */
const SINGLE = /\$(?!\s)((?:[^$\\\n`]|\\.|\n(?![ \t>]*\n))+)(?<!\s)\$(?![\d$])/y;
const NOT_PROSE = new Set(['code', 'inlineCode', 'html', 'definition', 'image', 'imageReference']);

/** The parts of the source in which a dollar sign is only that, in order. */
function literalRanges(node: MdastNode, text: string, ranges: Range[]): Range[] {
  const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
  if (NOT_PROSE.has(node.type) || (node.type === 'link' && text[start] !== '[')) ranges.push([start, end]);
  else if ('children' in node) {
    for (const child of node.children) literalRanges(child, text, ranges);
    if (node.type === 'link') ranges.push([node.children.at(-1)?.position?.end.offset ?? start, end]);
  }
  return ranges;
}

/** As in "rated $$ or $$$", where what lies between the signs is the sentence going on. */
function isPriceRange(inside: string): boolean {
  return /^[\s\p{P}|]/u.test(inside) && !/[\\^_=+{<>]/.test(inside) && /\p{L}{2}|^[^\p{L}\p{N}]*$/u.test(inside);
}

interface Formula {
  end: number;
  tex: string;
  /** It has its lines to itself. */
  display: boolean;
}

function formulaAt(text: string, start: number, pattern: RegExp): Formula | undefined {
  pattern.lastIndex = start;
  const inside = pattern.exec(text)?.[1];
  if (!inside?.trim()) return undefined;
  const end = pattern.lastIndex;
  const margin = /(?:^|\n)((?:[ \t>]|[-*+] |\d+[.)] )*)$/.exec(text.slice(Math.max(0, start - 80), start))?.[1];
  const tex = (margin?.includes('>') ? inside.replace(/\n[ \t>]*/g, '\n') : inside).trim();
  if (pattern === SINGLE) return { end, tex, display: false };

  const endsLine = /^[ \t]*(?:\n|$)/.test(text.slice(end, end + 80));
  const standsAlone = margin !== undefined && endsLine;
  if (standsAlone) return /^[ \t]*(?:```|~~~|#+ )/m.test(tex) ? undefined : { end, tex, display: true };
  if (/\n[ \t>]*\n|`/.test(inside) || isPriceRange(inside)) return undefined;
  return { end, tex, display: inside.includes('\n') };
}

/** Gives the source with a mark for each formula, and the HTML that belongs at each mark. */
export function takeOutFormulas(text: string, dollars: Dollars): { text: string; formulas: string[] } {
  const formulas: string[] = [];
  const sign = dollars === 'single' ? '$' : '$$';
  const first = dollars === 'none' ? -1 : text.indexOf(sign);
  if (first < 0 || !text.includes(sign, first + sign.length)) return { text, formulas };

  const ranges = literalRanges(
    parser().markdownToMdast(text, { features: { frontmatter: false } }),
    text,
    [],
  ).reverse();
  let result = '';
  let done = 0;
  for (const { 0: found, index } of text.matchAll(NEXT)) {
    while ((ranges.at(-1)?.[1] ?? Infinity) <= index) ranges.pop();
    if (index < done || (ranges.at(-1)?.[0] ?? Infinity) <= index || (found !== '$$' && found !== sign)) continue;
    const formula = formulaAt(text, index, found === '$$' ? DOUBLE : SINGLE);
    if (!formula) continue;
    result += text.slice(done, index) + MARK + formulas.length + MARK;
    done = formula.end;
    const kind = formula.display ? 'display' : 'inline';
    formulas.push(`<code class="language-math math-${kind}">${escapeText(formula.tex)}</code>`);
  }
  return { text: result + text.slice(done), formulas };
}

export function putBackFormulas(html: string, formulas: string[]): string {
  if (formulas.length === 0) return html;
  return html.replace(new RegExp(`${MARK}(\\d+)${MARK}`, 'g'), (whole, index) => formulas[Number(index)] ?? whole);
}
