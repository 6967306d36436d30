import type { Json } from 'precast';
import { insertEntry, locateKey, locateValue, removeEntry, skipGap } from './brackets.ts';
import { doubleQuoted, patchWords } from './strings.ts';
import {
  indentBefore,
  insertAt,
  isMap,
  lineEnd,
  lineStart,
  type Node,
  nodeAt,
  type Path,
  removeLines,
  type Span,
  type Step,
  splice,
} from './syntax.ts';

/** A table's header, or a key with its `value`. The path counts the tables of a `[[list]]`. */
interface Statement extends Span {
  path: Path;
  value?: Node;
  /** What stands between a key and its value. */
  equals?: string;
}

const DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?)?$/;

const startsWith = (path: Path, prefix: Path): boolean => prefix.every((key, at) => path[at] === key);
const keyOf = (path: Path): string =>
  path.map((key) => (/^[\w-]+$/.test(`${key}`) ? key : doubleQuoted(`${key}`))).join('.');

function locate(source: string): Statement[] {
  const statements: Statement[] = [];
  const lengths = new Map<string, number>();
  let table: Path = [];
  for (let start = skipGap(source, 0); start < source.length; ) {
    const brackets = /^\[{0,2}/.exec(source.slice(start, start + 2))?.[0].length ?? 0;
    const key = locateKey(source, skipGap(source, start + brackets));
    const next = skipGap(source, key.end);
    if (brackets === 0) {
      const value = locateValue(source, skipGap(source, next + 1));
      const equals = source.slice(key.end, value.start);
      statements.push({ start, end: value.end, path: [...table, ...key.names], value, equals });
    } else {
      table = [];
      for (const [at, name] of key.names.entries()) {
        const list = JSON.stringify([...table, name]);
        if (brackets === 2 && at === key.names.length - 1) lengths.set(list, (lengths.get(list) ?? 0) + 1);
        table.push(name, ...(lengths.has(list) ? [Number(lengths.get(list)) - 1] : []));
      }
      statements.push({ start, end: next + brackets, path: table });
    }
    start = skipGap(source, statements.at(-1)?.end ?? source.length);
  }
  return statements;
}

function written(value: Json): string {
  if (typeof value === 'string') return DATE.test(value) ? value : doubleQuoted(value);
  if (Array.isArray(value)) return `[${value.map(written).join(', ')}]`;
  if (!isMap(value)) return String(value);
  const pairs = Object.entries(value).map(([key, item]) => `${keyOf([key])} = ${written(item)}`);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

/** The ways to write a value beside or in place of `like`, with its kind of quotes first. */
function* spellings(value: Json, like: string): Generator<string> {
  const quotes = /^(?:("""|''')\n?|["'])/.exec(like);
  if (quotes && typeof value === 'string') {
    if (quotes[1] || !value.includes('\n')) yield quotes[0] + value + (quotes[1] ?? quotes[0]);
    yield doubleQuoted(value);
  }
  yield written(value);
}

function* inValue(source: string, root: Node, path: Path, step: Step): Generator<string> {
  const [parent, node] = [nodeAt(root, path.slice(0, -1)), nodeAt(root, path)];
  const textOf = (each: Node | undefined): string => (each ? source.slice(each.start, each.end) : '');
  if (step.kind === 'set' && node) {
    const quotes = /^(?:"""|''')/.test(textOf(node)) ? 3 : 1;
    yield* patchWords(source, { start: node.start + quotes, end: node.end - quotes }, step.old, step.value);
    for (const text of spellings(step.value, textOf(node))) yield splice(source, node, text);
  } else if (parent?.entries && step.kind === 'remove') {
    const index = parent.entries.findIndex(({ value }) => value === node);
    yield removeEntry(source, parent, index);
  } else if (parent?.entries && step.kind !== 'remove') {
    const [index, key] = step.kind === 'insert' ? [Number(path.at(-1)), ''] : [Infinity, `${keyOf(path.slice(-1))} = `];
    for (const text of spellings(step.value, textOf(parent.entries.at(-1)?.value)))
      yield insertEntry(source, parent, index, key + text);
  }
}

/** A key goes after the last one of the innermost table that it belongs in. */
function* withKey(source: string, path: Path, value: Json): Generator<string> {
  const statements = locate(source);
  const header = statements
    .filter((each) => !each.value && startsWith(path, each.path))
    .sort((a, b) => b.path.length - a.path.length)[0];
  const following = statements.slice(header ? statements.indexOf(header) + 1 : 0);
  const last = following[following.findIndex((_, at) => !following[at + 1]?.value)];
  const sibling = following[0]?.value ? last : undefined;

  const above = sibling ?? header;
  const at = above ? lineEnd(source, above.end) + 1 : statements.length > 0 ? 0 : source.length;
  const equals = sibling?.equals === '=' ? '=' : ' = ';
  const key = `${(sibling && indentBefore(source, sibling.start)) ?? ''}${keyOf(path.slice(header?.path.length))}${equals}`;
  yield insertAt(source, at, `${key}${written(value)}\n`);
}

/** One more table in a `[[list]]`. */
function withTable(source: string, statements: Statement[], path: Path, table: Record<string, Json>): string {
  const list = path.slice(0, -1);
  const pairs = Object.entries(table).map(([key, item]) => `${keyOf([key])} = ${written(item)}\n`);
  const text = `[[${keyOf(list.filter((key) => typeof key === 'string'))}]]\n${pairs.join('')}`;
  const next = statements.find((each) => startsWith(each.path, path));
  if (next) return insertAt(source, lineStart(source, next.start), `${text}\n`);
  const last = statements.findLast((each) => startsWith(each.path, list));
  return insertAt(source, lineEnd(source, last?.end ?? source.length) + 1, `\n${text}`);
}

export function* toml(source: string, step: Step): Generator<string> {
  const statements = locate(source);
  const holder = statements.find(({ path, value }) => value && startsWith(step.path, path));
  const inner = step.path.slice(holder?.path.length);
  if (holder?.value && (inner.length > 0 || step.kind === 'set'))
    return yield* inValue(source, holder.value, inner, step);
  if (step.kind === 'insert') {
    if (isMap(step.value)) yield withTable(source, statements, step.path, step.value);
    return;
  }
  const rest = statements.filter(({ path }) => startsWith(path, step.path)).reduceRight(removeLines, source);
  if (step.kind === 'remove') yield rest;
  else yield* withKey(rest, step.path, step.value);
}
