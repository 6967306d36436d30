import type { Context, FenceInfo, Reply } from 'precast';
import { type FenceOptions, type Mark, readFenceOptions } from './fence-options.ts';

const PARTS = /^<pre(?<pre>[^<>]*)><code(?<code>[^<>]*)>(?<lines>[\s\S]*)<\/code><\/pre>$/;
const COLOURED_LINE = /^<span class="line">(.*)<\/span>$/s;
/** `+++` and `---` name the files of a diff. */
const CHANGE = /^(?:\+(?!\+\+ )|-(?!-- ))/;

export function warnOfOptions(names: string[], ctx: Context): void {
  for (const name of names) {
    ctx.warn(`the option "${name}" of a code fence means nothing here, and is left out. Remove it, or correct it.`);
  }
}

function markOf(text: string, number: number, { ranges, diff }: FenceOptions): Mark | undefined {
  if (diff && CHANGE.test(text)) return text.startsWith('+') ? 'added' : 'removed';
  return ranges.findLast(({ from, to }) => from <= number && number <= to)?.mark;
}

/** Code with a title, marked or numbered lines, and a copy button. */
export function codeFence(code: string, info: FenceInfo, ctx: Context): Reply | undefined {
  const options = readFenceOptions(info.meta);
  options.diff ||= info.lang === 'diff';
  warnOfOptions(options.unknown, ctx);
  const { title, firstNumber, ranges, diff } = options;
  if (!title && firstNumber === undefined && ranges.length === 0 && !diff) return undefined;

  const texts = code.split('\n');
  const beyond = ranges.find(({ from, to }) => from < 1 || from > to || from > texts.length);
  if (beyond) ctx.warn('a code fence marks lines that it does not have. They count from 1, as in {1,3-4}.');

  const parts = PARTS.exec(String(info.html))?.groups ?? {};
  const markups = (parts.lines ?? '').split('\n');
  const lines = texts.map((text, at) => ({
    markup: (markups[at] ?? '').replace(COLOURED_LINE, '$1'),
    mark: markOf(text, at + 1, options),
    number: firstNumber === undefined ? undefined : firstNumber + at,
  }));
  return ctx.render('markdown/code', { title, lines, preAttributes: parts.pre, codeAttributes: parts.code });
}
