import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, problemsOf, SiteError } from '../../diagnostics/problem.ts';
import { proposedText } from '../files/proposed.ts';
import type { Json } from '../json.ts';
import { decodeText } from '../text.ts';
import { parseJson } from './parse-json.ts';
import { parseToml } from './parse-toml.ts';
import { parseYaml } from './parse-yaml.ts';

export { lineOfKey } from './key-line.ts';

export type Format = 'yaml' | 'toml' | 'json';

const PARSERS = { yaml: parseYaml, toml: parseToml, json: parseJson };
const DEEPEST = 200;

export function formatOf(fileName: string): Format | undefined {
  if (/\.ya?ml$/i.test(fileName)) return 'yaml';
  if (/\.toml$/i.test(fileName)) return 'toml';
  return /\.json$/i.test(fileName) ? 'json' : undefined;
}

/**
 * Parses settings or data; text with no value in it gives null. Dates stay text, and so does a YAML number that would
 * print differently (`010`, `1.10`). `firstLine` is where `text` starts in its file.
 */
export function parseData(text: string, format: Format, firstLine = 1): Json {
  return toJson(PARSERS[format](text, firstLine), text.length, firstLine);
}

/** Reads a text file of the site. Problems name `file`. */
export function readTextFile(root: string, file: string): string {
  const proposed = proposedText(join(root, file));
  let bytes: Uint8Array;
  try {
    bytes = proposed === undefined ? readFileSync(join(root, file)) : Buffer.from(proposed);
  } catch (cause) {
    const message = `cannot be read (${messageOf(cause).split(',')[0]}). Check that it is a file that you may read.`;
    throw new SiteError({ file, message }, { cause });
  }
  return inFile(file, () => decodeText(bytes));
}

/** Reads a YAML, TOML or JSON file of the site. Problems name `file`. */
export function readDataFile(root: string, file: string): { value: Json; text: string } {
  const format = formatOf(file);
  if (!format) throw new SiteError({ file, message: 'is in no known format. End its name in .yaml, .toml or .json.' });
  const text = readTextFile(root, file);
  return { value: inFile(file, () => parseData(text, format)), text };
}

function inFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof SiteError ? new SiteError(problemsOf(error, { file })) : error;
  }
}

/** A copy in which nothing is shared. A few YAML aliases can stand for billions of values, so its size is bounded. */
function toJson(parsed: unknown, sourceLength: number, line: number): Json {
  let room = 1_000_000 + 20 * sourceLength;
  const copy = (value: unknown, depth: number): Json => {
    room -= typeof value === 'string' ? value.length + 1 : 1;
    if (room < 0 || depth > DEEPEST) {
      const message = 'the data is nested too deeply, or its aliases (*name) repeat too much. Use fewer of them.';
      throw new SiteError({ line, message });
    }
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
    if (typeof value === 'bigint') return String(value);
    if (typeof value !== 'object' || value === null) return null;
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1));
    const record: Record<string, Json> = {};
    for (const [key, item] of Object.entries(value)) {
      room -= key.length;
      // Dropped, so that no code that later merges this data can be led to a prototype.
      if (key !== '__proto__') record[key] = copy(item, depth + 1);
    }
    return record;
  };
  return copy(parsed, 0);
}
