import type { Json } from 'precast';

export type Path = (string | number)[];

/** One change to a value. `set` also adds a key, and `insert` adds an item to a list. */
export type Step =
  | { kind: 'set'; path: Path; value: Json; old: Json | undefined }
  | { kind: 'insert'; path: Path; value: Json }
  | { kind: 'remove'; path: Path };

/**
 * Gives the ways to make a step in a text, from the smallest change to the largest. None has to be right: the first
 * that a build would read as intended is taken.
 */
export type Syntax = (source: string, step: Step) => Iterable<string>;

export interface Span {
  start: number;
  end: number;
}

/** Where a value is written. A list or a map has `entries`. */
export interface Node extends Span {
  entries?: Entry[];
}

/** An item of a list, or a key with its value. */
export interface Entry {
  start: number;
  key: string | number;
  value: Node;
}

export const isMap = (value: unknown): value is Record<string, Json> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const splice = (source: string, { start, end }: Span, text: string): string =>
  source.slice(0, start) + text + source.slice(end);

export const insertAt = (source: string, at: number, text: string): string =>
  splice(source, { start: at, end: at }, text);

export const lineStart = (source: string, at: number): number => (at === 0 ? 0 : source.lastIndexOf('\n', at - 1) + 1);

export const lineEnd = (source: string, at: number): number => `${source}\n`.indexOf('\n', at);

/** The indentation before `at`, unless something else is before it on its line. */
export function indentBefore(source: string, at: number): string | undefined {
  const before = source.slice(lineStart(source, at), at);
  return before.trim() === '' ? before : undefined;
}

/** Takes out something that has its lines to itself. A comment after it stays. */
export function removeLines(source: string, { start, end }: Span): string {
  const comment = source.slice(end, lineEnd(source, end)).trim();
  if (comment) return splice(source, { start, end: source.indexOf(comment, end) }, '');
  return splice(source, { start: lineStart(source, start), end: lineEnd(source, end) + 1 }, '');
}

export function nodeAt<Located extends { entries?: { key: string | number; value: Located }[] }>(
  root: Located | undefined,
  path: Path,
): Located | undefined {
  return path.reduce((node, key) => node?.entries?.find((entry) => entry.key === key)?.value, root);
}
