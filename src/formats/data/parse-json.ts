import { SiteError } from '../../diagnostics/problem.ts';
import { lineAt } from '../text.ts';

const DEEPEST = 200;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** It holds only the part of the text that it is at, which starts on `firstLine`. */
function readerOf(pieces: Iterable<string>, startLine: number) {
  const unread = pieces[Symbol.iterator]();
  let [text, firstLine] = ['', startLine];
  const tokens = /\s*("[^"\\\n]*(?:\\.[^"\\\n]*)*"|[\w.+-]+|\S|$)/y;
  let token = '';

  const next = (): string => {
    for (;;) {
      const from = tokens.lastIndex;
      token = tokens.exec(text)?.[1] ?? '';
      const mayGoOn = tokens.lastIndex === text.length || (token === '"' && !text.includes('\n', tokens.lastIndex));
      const piece = mayGoOn ? unread.next() : undefined;
      if (!piece || piece.done) return token;
      firstLine = lineAt(text, from, firstLine);
      text = text.slice(from) + piece.value;
      tokens.lastIndex = 0;
    }
  };
  const fail = (message: string): never => {
    const offset = token ? tokens.lastIndex - token.length : text.trimEnd().length;
    throw new SiteError({ line: lineAt(text, offset, firstLine), message });
  };
  const expected = (what: string): never => {
    if (token === '/' || token === '#') return fail('invalid JSON: comments are not allowed. Remove it, or use YAML.');
    if (token === '"') return fail('invalid JSON: the text has no closing quote. Close it on the same line.');
    return fail(`invalid JSON: found ${token ? token.slice(0, 40) : 'the end of the text'}. Put ${what} here.`);
  };
  const string = (): string => {
    try {
      return JSON.parse(token);
    } catch {
      return fail('invalid JSON: the text holds a tab or a lone backslash. Write them as \\t and \\\\.');
    }
  };
  const isString = (): boolean => token.length > 1 && token.startsWith('"');

  /** Moves to the start of the next item of a list or an object, if there is one. */
  const hasItem = (close: string, isFirst: boolean): boolean => {
    if (next() === close) return false;
    if (isFirst) return true;
    if (token !== ',') expected(`a comma or ${close}`);
    if (next() === close) fail(`invalid JSON: a comma comes before this ${close}. Remove it.`);
    return true;
  };
  const eachItem = (close: string, read: () => void): void => {
    for (let isFirst = true; hasItem(close, isFirst); isFirst = false) read();
  };

  const value = (depth: number): unknown => {
    if (depth > DEEPEST) fail(`the JSON is nested more than ${DEEPEST} levels deep. Flatten it.`);
    if (token === '[') {
      const list: unknown[] = [];
      eachItem(']', () => list.push(value(depth + 1)));
      return list;
    }
    if (token === '{') {
      const record: Record<string, unknown> = Object.create(null);
      eachItem('}', () => {
        const key = isString() ? string() : expected('a key in straight double quotes');
        if (key in record) fail(`the key "${key}" is repeated. Keep one of them.`);
        if (next() !== ':') expected('a colon');
        next();
        record[key] = value(depth + 1);
      });
      return record;
    }
    if (isString()) return string();
    if (token === 'true' || token === 'false' || token === 'null') return JSON.parse(token);
    if (!NUMBER.test(token)) return expected('a number, true, false, null or text in straight double quotes');
    return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? token : Number(token);
  };

  const end = (): void => {
    if (next() !== '') fail('invalid JSON: more follows the end of the value. Check the brackets, or use one [list].');
  };

  return { next, hasItem, value, end };
}

/** `JSON.parse` names no line, lets a repeated key win silently, and rounds long ids. */
export function parseJson(text: string, firstLine: number): unknown {
  const { next, value, end } = readerOf([text], firstLine);
  if (next() === '') return null;
  const result = value(0);
  end();
  return result;
}

/** The items of a list, each read when it is asked for. Undefined for JSON that is no list. */
export function jsonItems(pieces: Iterable<string>): Iterable<unknown> | undefined {
  const { next, hasItem, value, end } = readerOf(pieces, 1);
  function* items(): Generator<unknown> {
    for (let isFirst = true; hasItem(']', isFirst); isFirst = false) yield value(1);
    end();
  }
  if (next() === '[') return items();
  // Text that is not JSON at all gets the error that says so.
  value(0);
  return undefined;
}
