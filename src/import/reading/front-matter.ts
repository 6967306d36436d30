// Other generators accept more than Precast does, so here nothing in a page is an error.
import { load } from 'js-yaml';
import { Report } from '../../diagnostics/problem.ts';
import { type Format, formatOf, parseData } from '../../formats/data/read-data.ts';
import { isPlainObject, type Json } from '../../formats/json.ts';
import type { Reading, Values } from './old-site.ts';
import { recordOf } from './values.ts';

const FENCED = /^\s*(---|\+\+\+)[ \t]*\n((?:.*\n)*?)(?:\1-*|\.\.\.)[ \t]*(?:\n|$)/;
const JSON_OBJECT = /^\s*\{\s*"[\s\S]*?(?:^\}|\}(?=[ \t]*\n\n))[ \t]*\n?/m;
const KEY = /^["']?([\w.-]+)["']?[ \t]*[:=][ \t]*([\s\S]*)$/;

const strictly = (text: string, format: Format): Json | undefined =>
  new Report().attempt({}, () => parseData(text, format));

/** Ruby and Python let the last of a repeated key win. */
function withRepeatedKeys(text: string): Json | undefined {
  try {
    return strictly(JSON.stringify(load(text, { json: true, maxAliases: 100 })), 'json');
  } catch {
    return undefined;
  }
}

/** Each key by itself, so that one that cannot be read is kept as text and spoils no other. */
function keyByKey(text: string, format: Format): Values {
  const entries = text.split(/\n(?=["']?[\w.-]+["']?[ \t]*[:=])/).flatMap((part): [string, Json][] => {
    const value = strictly(part, format);
    const [, key, written = ''] = KEY.exec(part.trim()) ?? [];
    if (isPlainObject(value)) return Object.entries(recordOf(value));
    return key ? [[key, written.replace(/^(["'])(.*)\1$/s, '$2')]] : [];
  });
  return Object.fromEntries(entries);
}

export function parseLeniently(text: string, format: Format, file: string, { report }: Reading): Json {
  const value = strictly(text, format);
  if (value !== undefined) return value;
  const mended = format === 'toml' ? undefined : withRepeatedKeys(text);
  if (mended !== undefined) {
    report.task({ file }, 'A key is repeated, or is written in an odd way. The last one counts.');
    return mended;
  }
  report.task({ file }, 'Front matter or settings could not be read whole. The odd values are kept as text.');
  return keyByKey(text, format);
}

/** A file of settings, or nothing if there is no such file. */
export function readSettings(file: string, reading: Reading): Values {
  const format = formatOf(file);
  return format && reading.folder.has(file)
    ? recordOf(parseLeniently(reading.folder.read(file), format, file, reading))
    : {};
}

export interface Source {
  /** Undefined if the file has no front matter. */
  head: string | undefined;
  values: Values;
  body: string;
}

export function readSource(file: string, reading: Reading): Source {
  const text = reading.folder.read(file);
  const [fenced, fence, inside = ''] = FENCED.exec(text) ?? [];
  const json = fenced === undefined && /^\s*\{\s*"/.test(text) ? JSON_OBJECT.exec(text)?.[0] : undefined;
  const head = fenced ?? json;
  if (head === undefined) return { head, values: {}, body: text };
  const value = parseLeniently(json ?? inside, json ? 'json' : fence === '+++' ? 'toml' : 'yaml', file, reading);
  if (value === null || isPlainObject(value)) return { head, values: recordOf(value), body: text.slice(head.length) };
  reading.report.task({ file }, 'Front matter that holds no keys is kept as text of the page.');
  const values = keyByKey(inside, 'yaml');
  return { head, values, body: Object.keys(values).length > 0 ? text.slice(head.length) : text };
}
