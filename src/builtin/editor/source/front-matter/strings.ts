import { type Span, splice } from './syntax.ts';

/** Text in double quotes, as YAML, TOML and JSON all read it. */
export function doubleQuoted(text: string): string {
  const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escaped);
}

const wordsOf = (text: string): RegExpExecArray[] => [...text.matchAll(/[^ \t\n]+/g)];
const endOf = (word: RegExpExecArray): number => word.index + word[0].length;

/**
 * Changes only the words that differ in a text that is written at `inside`. So its folded lines and its escapes stay,
 * outside those words.
 */
export function* patchWords(source: string, inside: Span, old: unknown, value: unknown): Generator<string> {
  if (typeof old !== 'string' || typeof value !== 'string') return;
  const text = source.slice(inside.start, inside.end);
  const [written, before, after] = [wordsOf(text), wordsOf(old), wordsOf(value)];
  if (written.length !== before.length) return;

  const room = Math.min(before.length, after.length) - 1;
  let [head, tail] = [0, 0];
  while (head < room && before[head]?.[0] === after[head]?.[0]) head++;
  while (head + tail < room && before.at(-1 - tail)?.[0] === after.at(-1 - tail)?.[0]) tail++;
  const [from, to, first, last] = [written[head], written.at(-1 - tail), after[head], after.at(-1 - tail)];
  if (!from || !to || !first || !last) return;

  const span = { start: inside.start + from.index, end: inside.start + endOf(to) };
  const words = value.slice(first.index, endOf(last));
  if (!words.includes('\n')) yield splice(source, span, words);
}
