import { SiteError } from '../../diagnostics/problem.ts';
import { lineAt } from '../text.ts';

const DEEPEST = 200;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** `JSON.parse` names no line, lets a repeated key win silently, and rounds long ids. */
export function parseJson(text: string, firstLine: number): unknown {
  const tokens = /\s*("[^"\\\n]*(?:\\.[^"\\\n]*)*"|[\w.+-]+|\S|$)/y;
  let token = '';

  const next = (): string => {
    token = tokens.exec(text)?.[1] ?? '';
    return token;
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

  const eachItem = (close: string, read: () => void): void => {
    if (next() === close) return;
    for (read(); next() !== close; read()) {
      if (token !== ',') expected(`a comma or ${close}`);
      if (next() === close) fail(`invalid JSON: a comma comes before this ${close}. Remove it.`);
    }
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

  if (next() === '') return null;
  const result = value(0);
  if (next() !== '') fail('invalid JSON: more follows the end of the value. Check the brackets, or use one [list].');
  return result;
}
