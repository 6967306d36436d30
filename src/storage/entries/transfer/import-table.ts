import { type Buffer, isUtf8 } from 'node:buffer';
import { SiteError } from '../../../diagnostics/problem.ts';
import { parseCsv } from '../../../formats/csv.ts';
import { parseJson } from '../../../formats/data/parse-json.ts';
import { isPlainObject } from '../../../formats/json.ts';
import { decodeText } from '../../../formats/text.ts';
import type { Format } from './export.ts';

/** The rows of a file to import. In CSV every value is a cell's text. */
export interface Table {
  format: Format;
  /** The file was not Unicode, and was read as Windows-1252. */
  guessed: boolean;
  names: string[];
  rows: { line?: number; values: Record<string, unknown> }[];
}

/** JSON below a comment or a code fence is still JSON, and its error should say so. */
const JSON_START = /^\s*(?:(?:\/[/*]|```).*\n\s*)*(?:\{|\[\s*(?:[{[\]"\d]|$))/;

/** What Excel saves as plain "CSV". A file that is partly UTF-8 is damaged instead, and guessing would garble it. */
function isWindows1252(bytes: Buffer): boolean {
  if (isUtf8(bytes) || bytes.includes(0)) return false;
  const latin = bytes.toString('latin1');
  if (/^(?:\xff\xfe|\xfe\xff)|[\x81\x8d\x8f\x90\x9d]|[\x80-\xff]{5}/.test(latin)) return false;
  return !/\xc3[\x80-\xbf]|[\xe2-\xef][\x80-\xbf]{2}/.test(latin);
}

function csvTable(text: string, isName: (cell: string) => unknown): Pick<Table, 'names' | 'rows'> {
  const { header, rows } = parseCsv(text, (cell) => Boolean(isName(cell)));
  const valuesOf = (cells: string[]) => Object.fromEntries(header.map((name, column) => [name, cells[column]]));
  return { names: header, rows: rows.map(({ line, cells }) => ({ line, values: valuesOf(cells) })) };
}

function jsonTable(text: string): Pick<Table, 'names' | 'rows'> {
  const items = parseJson(text, 1);
  if (!Array.isArray(items) || !items.every(isPlainObject)) {
    throw new SiteError('this must be a list with an object for each entry, like [{ "name": "Eiger" }].');
  }
  return { names: [...new Set(items.flatMap(Object.keys))], rows: items.map((values) => ({ values })) };
}

/** Reads JSON or CSV, whichever the content is. `isName` is truthy for a cell that can name a column. */
export function readTable(bytes: Buffer, isName: (cell: string) => unknown): Table {
  const guessed = isWindows1252(bytes);
  // Some releases of Node read this encoding as Latin-1 unless they are streaming.
  const text = guessed
    ? new TextDecoder('windows-1252').decode(bytes, { stream: true }).replace(/\r\n?/g, '\n')
    : decodeText(bytes);
  if (text.trim() === '') throw new SiteError('the file is empty.');
  if (JSON_START.test(text)) return { format: 'json', guessed, ...jsonTable(text) };
  // In our own export, line ends inside a value are as they were stored.
  const isExport = isUtf8(bytes) && /^id,.*,createdAt,updatedAt\r\n/.test(bytes.toString());
  return { format: 'csv', guessed, ...csvTable(isExport ? bytes.toString() : text, isName) };
}
