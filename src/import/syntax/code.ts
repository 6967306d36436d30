// Code is hidden from every conversion by swapping its punctuation for characters that no text may hold. Unicode has 32
// of those in a row, as many as ASCII has punctuation. Hidden text keeps its lines, so it can still be indented.
import { CODE_LINE, indentOf, isBlank, leadOf, listTracker } from './indentation.ts';

const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
const FIRST_STAND_IN = 0xfdd0;

const FENCE = /^(`{3,}(?=[^`]*$)|~{3,})(.*)$/;
/** After such a line, indentation shows nesting and makes no code. */
const OPENER = /^\s*(?:[<{]|:::)/;
const INLINE =
  /\\[\\`$]|(`+)(?!`)((?:[^\n]|\n(?![ \t>]*(?:\n|```|~~~|[-*+|] )))*?[^`\n])\1(?!`)|(<(pre|code)\b[^>]*>)([\s\S]*?)(?=<\/\4>)|\$\$((?:[^$\n]|\n(?!\s*\n))+)\$\$/g;

export function hide(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, (sign) => String.fromCharCode(FIRST_STAND_IN + PUNCTUATION.indexOf(sign)));
}

export function reveal(text: string): string {
  return text.replace(/[\uFDD0-\uFDEF\uFFFF]/g, (sign) => PUNCTUATION[sign.charCodeAt(0) - FIRST_STAND_IN] ?? '');
}

/** A line of code. Its margin stays in sight, with as many marks of quotes as its fence has. */
function hideLine(line: string, quotes = 0): string {
  const margin = new RegExp(`^(?:[ \\t]*>){0,${quotes}}[ \\t]*`).exec(line)?.[0] ?? '';
  return line.includes(CODE_LINE) ? line : margin + CODE_LINE + hide(line.slice(margin.length));
}

/** A fence around hidden code. */
export function fenced(code: string, info = ''): string {
  const plain = reveal(code);
  const fence = '`'.repeat((plain.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
  return [fence + hide(info), ...plain.split('\n').map((line) => hideLine(line)), fence].join('\n');
}

/** Whether the fence that `lines[at]` opens is closed before its list item, note or tab ends. */
function isClosed(lines: string[], at: number, fence: string, indent: number): boolean {
  const end = lines.slice(at + 1).find((line) => line.includes(fence) || (!isBlank(line) && indentOf(line) < indent));
  return end?.includes(fence) === true;
}

function hideBlocks(text: string, hasIndentedCode: boolean, fencesMustClose: boolean): string {
  const excessOf = listTracker();
  let open: { fence: string; quotes: number; indent: number } | undefined;
  let prose = '';
  let mayStartCode = true;
  const lines = text.split('\n').map((line, at, all) => {
    if (open?.quotes && !/^\s*>/.test(line)) open = undefined;
    if (open) {
      const closing = /^([ \t>]*)(`{3,}|~{3,})\s*$/.exec(line);
      const closes = closing?.[2]?.startsWith(open.fence) && indentOf(line) < open.indent + 4;
      if (!closes) return hideLine(line, open.quotes);
      open = undefined;
      return line;
    }
    if (isBlank(line)) {
      mayStartCode = true;
      return line;
    }
    const lead = leadOf(line);
    const [, fence, info = ''] = FENCE.exec(line.slice(lead.length)) ?? [];
    const isIndented = excessOf(line) >= 4;
    if (hasIndentedCode && isIndented && mayStartCode && !fence && !OPENER.test(prose)) return hideLine(line);
    if (!isIndented) prose = line;
    mayStartCode = /^#{1,6} /.test(line);
    if (!fence) return line;
    if (fencesMustClose && !lead.includes('>') && !isClosed(all, at, fence, indentOf(line))) return lead + info;
    open = { fence, quotes: lead.split('>').length - 1, indent: Math.max(lead.length, indentOf(line)) };
    return lead + fence + hide(info);
  });
  return lines.join('\n');
}

/** Hides what is in fences, code spans, `<pre>`, `<code>` and formulas. Text may pass through it more than once. */
export function hideCode(text: string, { hasIndentedCode = true, fencesMustClose = false } = {}): string {
  const hideSpan = (code: string): string =>
    code.replace(/(\n[ \t>]*)|[^\n]+/g, (part, margin) => margin ?? hide(part));
  return hideBlocks(text, hasIndentedCode, fencesMustClose).replace(
    INLINE,
    (whole, ticks?: string, span = '', tag?: string, _?: string, inside = '', formula?: string) => {
      if (ticks) return span.includes(CODE_LINE) ? whole : ticks + hideSpan(span) + ticks;
      if (tag) return tag + hide(inside).replace(/\n[ \t]*(?![ \t\uFFFF]|$)/g, `$&${CODE_LINE}`);
      return formula ? `$$${hideSpan(formula)}$$` : whole;
    },
  );
}

/** Lines that were text to the old generator, and that Precast would read as blocks. */
export function escapeDirectives(text: string): string {
  return text.replace(/^((?:[ \t>]|[-*+] |\d+[.)] )*)(?=::[a-z]|:::)/gim, '$1\\');
}

/** Passes what follows each opening fence through `change`. */
export function changeFences(text: string, change: (info: string) => string): string {
  return text.replace(
    /^((?:[ \t>]|[-*+] |\d+[.)] )*(?:`{3,}|~{3,}))([^`~\n][^`\n]*)$/gm,
    (_, fence: string, info: string) => fence + hide(change(reveal(info).trim())),
  );
}
