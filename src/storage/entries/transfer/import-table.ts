import { Buffer, isUtf8 } from 'node:buffer';
import { SiteError } from '../../../diagnostics/problem.ts';
import { openCsv } from '../../../formats/csv.ts';
import { jsonItems } from '../../../formats/data/parse-json.ts';
import { isPlainObject } from '../../../formats/json.ts';
import { decodeText } from '../../../formats/text.ts';
import type { Format } from './export.ts';

export interface TableRow {
  /** Only in CSV. */
  line?: number;
  /** By the name of their column. In CSV every value is a cell's text. */
  values: Record<string, unknown>;
}

/** A file to import. Its rows are made anew for each reading, since together they take many times the file's size. */
export interface Table {
  format: Format;
  /** The file was not Unicode, and was read as Windows-1252. */
  guessed: boolean;
  /** What stands between the cells of a CSV file that has several columns. */
  separator?: string;
  names: string[];
  /** Throws a `SiteError` for a file that is malformed. */
  rows(): Iterable<TableRow> | AsyncIterable<TableRow>;
}

type Contents = Pick<Table, 'separator' | 'names' | 'rows'>;

/** JSON below a comment or a code fence is still JSON, and its error should say so. */
const JSON_START = /^\s*(?:(?:\/[/*]|```).*\n\s*)*(?:\{|\[\s*(?:[{[\]"\d]|$))/;
const EXPORT_START = /^id,.*,createdAt,updatedAt\r\n/;
/** Bytes. */
const PIECE = 32 * 1024;

/** What Excel saves as plain "CSV". A file that is partly UTF-8 is damaged instead, and guessing would garble it. */
function isWindows1252(bytes: Buffer): boolean {
  if (isUtf8(bytes) || bytes.includes(0)) return false;
  const latin = bytes.toString('latin1');
  if (/^(?:\xff\xfe|\xfe\xff)|[\x81\x8d\x8f\x90\x9d]|[\x80-\xff]{5}/.test(latin)) return false;
  return !/\xc3[\x80-\xbf]|[\xe2-\xef][\x80-\xbf]{2}/.test(latin);
}

/** The text a piece at a time, without byte-order marks. No piece ends between a \r and its \n. */
function* piecesOf(bytes: Buffer, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding);
  for (let start = 0, end = PIECE; start < bytes.length; start = end, end += PIECE) {
    while (bytes[end - 1] === 0x0d) end++;
    // Some releases of Node read Windows-1252 as Latin-1 unless they are streaming.
    const piece = decoder.decode(bytes.subarray(start, end), { stream: true });
    yield start === 0 ? piece.replace(/^\uFEFF+/, '') : piece;
  }
}

function* withPlainLineEnds(pieces: Iterable<string>): Generator<string> {
  for (const piece of pieces) yield piece.replace(/\r\n?/g, '\n');
}

function csvTable(pieces: () => Iterable<string>, isName: (cell: string) => unknown): Contents {
  const { header, delimiter, rows } = openCsv(pieces, (cell) => Boolean(isName(cell)));
  return {
    names: header,
    separator: header.length > 1 ? delimiter : undefined,
    async *rows() {
      for await (const { line, cells } of rows()) {
        yield { line, values: Object.fromEntries(header.map((name, column) => [name, cells[column]])) };
      }
    },
  };
}

function jsonTable(pieces: () => Iterable<string>): Contents {
  const notEntries = () =>
    new SiteError('this must be a list with an object for each entry, like [{ "name": "Eiger" }].');
  function* rows(): Generator<TableRow> {
    const items = jsonItems(pieces());
    if (!items) throw notEntries();
    for (const values of items) {
      if (!isPlainObject(values)) throw notEntries();
      yield { values };
    }
  }
  const names = new Set<string>();
  for (const { values } of rows()) for (const name of Object.keys(values)) names.add(name);
  return { names: [...names], rows };
}

/** Opens JSON or CSV, whichever the content is. `isName` is truthy for a cell that can name a column. */
export function readTable(file: Buffer, isName: (cell: string) => unknown): Table {
  const guessed = isWindows1252(file);
  const isReady = guessed || (isUtf8(file) && !file.includes(0));
  const bytes = isReady ? file : Buffer.from(decodeText(file));
  const asSaved = () => piecesOf(bytes, guessed ? 'windows-1252' : 'utf-8');
  const plain = () => withPlainLineEnds(asSaved());
  const [start = ''] = plain();
  if (bytes.length <= PIECE && start.trim() === '') throw new SiteError('the file is empty.');
  if (JSON_START.test(start)) return { format: 'json', guessed, ...jsonTable(plain) };
  // In our own export, line ends inside a value are as they were stored.
  const isExport = !guessed && EXPORT_START.test(bytes.toString('utf8', 0, PIECE));
  return { format: 'csv', guessed, ...csvTable(isExport ? asSaved : plain, isName) };
}
