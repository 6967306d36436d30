// Lists and maps between brackets, which JSON, TOML and YAML all write with commas.
import { type Entry, indentBefore, insertAt, lineEnd, type Node, removeLines, splice } from './syntax.ts';

const GAP = /(?:\s|#.*)*/y;
const STRING = /"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'/.source;
const SCALAR = new RegExp(String.raw`${STRING}|\d{4}-\d\d-\d\d \d\d:[^\s,\]}#]*|[^\s,\]}#]+`, 'y');
const NAME = /"(?:\\.|[^"\\\n])*"|'[^'\n]*'|[^\s."'=:,[\]{}#]+/.source;
const KEY = new RegExp(String.raw`(?:${NAME})(?:[ \t]*\.[ \t]*(?:${NAME}))*`, 'y');

function after(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : at;
}

/** Where the next thing after `at` starts, past spaces and comments. */
export const skipGap = (source: string, at: number): number => after(GAP, source, at);

function nameOf(written: string): string {
  try {
    return written.startsWith('"') ? JSON.parse(written) : written.replace(/^'|'$/g, '');
  } catch {
    return written;
  }
}

/** The key at `start`, which in TOML can have several names with dots between them. */
export function locateKey(source: string, start: number): { names: string[]; end: number } {
  const end = after(KEY, source, start);
  return { names: (source.slice(start, end).match(new RegExp(NAME, 'g')) ?? []).map(nameOf), end };
}

/** The value at `start`, in JSON or TOML that is known to be valid. */
export function locateValue(source: string, start: number): Node {
  const opening = source[start];
  if (opening !== '[' && opening !== '{') return { start, end: Math.max(after(SCALAR, source, start), start + 1) };
  const entries: Entry[] = [];
  let at = skipGap(source, start + 1);
  while (!/^[\]}]?$/.test(source.charAt(at))) {
    const key = opening === '{' ? locateKey(source, at) : undefined;
    const value = locateValue(source, key ? skipGap(source, skipGap(source, key.end) + 1) : at);
    entries.push({ start: at, key: key?.names.join('.') ?? entries.length, value });
    at = skipGap(source, value.end);
    if (source[at] === ',') at = skipGap(source, at + 1);
  }
  return { start, end: at + 1, entries };
}

function commaAfter(source: string, { value }: Entry): number | undefined {
  const at = skipGap(source, value.end);
  return source[at] === ',' ? at : undefined;
}

/** Adds an entry before the one at `index`, or at the end, laid out like its neighbours. */
export function insertEntry(source: string, node: Node, index: number, text: string): string {
  const entries = node.entries ?? [];
  const [first, second] = entries;
  const neighbour = entries[index] ?? entries.at(-1);
  if (!first || !neighbour) return insertAt(source, node.start + 1, text);

  const indent = indentBefore(source, neighbour.start);
  const between = source.slice(first.value.end, second?.start ?? 0);
  const separator = indent !== undefined ? `,\n${indent}` : /^ *, *$/.test(between) ? between : ', ';
  const lines = text.replaceAll('\n', `\n${indent ?? ''}`);
  if (index < entries.length) return insertAt(source, neighbour.start, lines + separator);

  const comma = commaAfter(source, neighbour);
  const end = lineEnd(source, comma ?? neighbour.value.end);
  if (indent === undefined || end >= node.end) return insertAt(source, neighbour.value.end, separator + lines);
  // The comment that may end the last line stays with that line.
  const added = insertAt(source, end, `\n${indent}${lines}${comma === undefined ? '' : ','}`);
  return comma === undefined ? insertAt(added, neighbour.value.end, ',') : added;
}

export function removeEntry(source: string, node: Node, index: number): string {
  const [previous, entry, next] = [-1, 0, 1].map((offset) => node.entries?.[index + offset]);
  if (!entry) return source;
  const comma = commaAfter(source, entry);
  const span = { start: entry.start, end: comma === undefined ? entry.value.end : comma + 1 };
  const isAlone =
    indentBefore(source, span.start) !== undefined && lineEnd(source, span.end) < (next?.start ?? node.end);
  const earlierComma = previous && comma === undefined ? commaAfter(source, previous) : undefined;

  if (!isAlone && earlierComma !== undefined && source.slice(earlierComma + 1, span.start).trim() === '')
    return splice(source, { start: earlierComma, end: span.end }, '');
  const rest = isAlone
    ? removeLines(source, span)
    : splice(source, { ...span, end: after(/ */y, source, span.end) }, '');
  return earlierComma === undefined ? rest : splice(rest, { start: earlierComma, end: earlierComma + 1 }, '');
}
