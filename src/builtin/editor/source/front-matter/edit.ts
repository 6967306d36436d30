import { isDeepStrictEqual } from 'node:util';
import { diffArrays } from 'diff';
import { type Json, parsePage } from 'precast';
import { json } from './json.ts';
import { isMap, type Path, type Step, type Syntax } from './syntax.ts';
import { toml } from './toml.ts';
import { yaml } from './yaml.ts';

/** New values by key. Undefined removes a key. */
export type KeyChanges = Record<string, Json | undefined>;

/** No way was found to write this key's value so that the other keys stay as they are. */
export class UnwritableKey extends Error {
  readonly key: string;

  constructor(key: string) {
    super(`The key "${key}" cannot be changed by itself.`);
    this.key = key;
  }
}

function partsOf(head: string): { opening: string; source: string; closing: string; syntax: Syntax } {
  const [, opening = '', fence, language = ''] = /^(\s*(---|\+\+\+)[ \t]*([a-z]*)[ \t]*\n)/i.exec(head) ?? [];
  if (!fence) return { opening, source: head, closing: '', syntax: json };
  const end = head.lastIndexOf('\n', head.length - 2) + 1;
  const format = language.toLowerCase() || (fence === '+++' ? 'toml' : 'yaml');
  const syntax = format === 'json' ? json : format === 'toml' ? toml : yaml;
  return { opening, source: head.slice(opening.length, end), closing: head.slice(end), syntax };
}

function* stepsInList(path: Path, old: Json[], list: Json[]): Generator<Step> {
  const changes = diffArrays(old, list, { comparator: isDeepStrictEqual });
  let at = 0;
  for (const [index, { added, removed, value: items }] of changes.entries()) {
    const before = added && changes[index - 1]?.removed ? (changes[index - 1]?.value ?? []) : [];
    const kept = removed && changes[index + 1]?.added ? (changes[index + 1]?.count ?? 0) : 0;
    for (const [offset, value] of items.entries()) {
      if (removed && offset >= kept) yield { kind: 'remove', path: [...path, at + kept] };
      if (added && offset < before.length) yield* stepsTo([...path, at], before[offset], value);
      if (added && offset >= before.length) yield { kind: 'insert', path: [...path, at], value };
      if (!removed) at++;
    }
  }
}

/** The least that turns `old` into `value`, so that what a list or a map keeps stays as it is written. */
function* stepsTo(path: Path, old: Json | undefined, value: Json | undefined): Generator<Step> {
  if (isDeepStrictEqual(old, value)) return;
  if (value === undefined) yield { kind: 'remove', path };
  else if (Array.isArray(old) && Array.isArray(value) && value.length > 0) yield* stepsInList(path, old, value);
  else if (isMap(old) && isMap(value) && Object.keys(value).length > 0) {
    const [before, after] = [new Map(Object.entries(old)), new Map(Object.entries(value))];
    for (const key of new Set([...after.keys(), ...before.keys()]))
      yield* stepsTo([...path, key], before.get(key), after.get(key));
  } else yield { kind: 'set', path, value, old };
}

function valuesAfter(values: Record<string, Json>, step: Step): Record<string, Json> {
  const copy = structuredClone(values);
  const parent = step.path.slice(0, -1).reduce((value, key) => Object(value)[key], Object(copy));
  const key = step.path.at(-1) ?? '';
  if (step.kind === 'set') parent[key] = step.value;
  else if (step.kind === 'insert') parent.splice(key, 0, step.value);
  else if (Array.isArray(parent)) parent.splice(Number(key), 1);
  else delete parent[key];
  return copy;
}

/** The head after one step, if there is a way to make it that a build reads as intended. */
function take(head: string, step: Step): string | undefined {
  const { opening, source, closing, syntax } = partsOf(head);
  const wanted = valuesAfter(parsePage(head).values, step);
  // The author has asked for an alias to follow its anchor.
  const mayFollow = syntax === yaml && /(?:^|[\s[,])&\S/.test(source) && /(?:^|[\s[,])\*\S/.test(source);
  const compared = (values: Record<string, Json>): unknown =>
    mayFollow ? [Object.keys(values).sort(), values[String(step.path[0])]] : values;

  for (const candidate of syntax(source, step)) {
    const text = opening + candidate + closing;
    const read = parsePage(text);
    if (!read.error && read.body === '' && isDeepStrictEqual(compared(read.values), compared(wanted))) return text;
  }
  return undefined;
}

/** Changes keys in the head of a page, and nothing else. Throws `UnwritableKey`. */
export function editFrontMatter(head: string, changes: KeyChanges): string {
  let result = head;
  for (const [key, value] of Object.entries(changes)) {
    const old = new Map(Object.entries(parsePage(result).values)).get(key);
    let edited: string | undefined = result;
    for (const step of stepsTo([key], old, value))
      edited = edited === undefined ? edited : take(edited || '---\n---\n', step);
    if (edited === undefined && value !== undefined) edited = take(result, { kind: 'set', path: [key], value, old });
    if (edited === undefined) throw new UnwritableKey(key);
    result = edited;
  }
  return result;
}
