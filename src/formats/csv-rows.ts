import { createRequire } from 'node:module';
import { pipeline, Readable } from 'node:stream';
import type { Options } from 'csv-parse';
import { SiteError } from '../diagnostics/problem.ts';

export interface CsvRow {
  /** Where the row starts. */
  line: number;
  cells: string[];
}

const require = createRequire(import.meta.url);
const LENIENT: Options = { trim: true, relax_quotes: true, relax_column_count: true };

/** Follows the parser through a text, to give each row and each error its line. */
function countLines() {
  let line = 1;
  return {
    /** Null for a row that holds nothing. */
    rowOf(cells: string[], { lines }: { lines: number }): CsvRow | null {
      const row = { line, cells };
      line = lines + 1;
      return cells.some((cell) => cell.trim()) ? row : null;
    },
    unclosed(cause: unknown): SiteError {
      const message =
        'a quoted value in this row does not end with its cell. Close it, and write a quote inside it as "".';
      return new SiteError({ line, message }, { cause });
    },
  };
}

/** The rows that hold something. With a `limit` they are a sample, which ends without an error where it is malformed. */
export function readRows(text: string, delimiter: string, limit?: number): CsvRow[] {
  const csv: typeof import('csv-parse/sync') = require('csv-parse/sync');
  const { rowOf, unclosed } = countLines();
  const rows: CsvRow[] = [];
  const collect = (cells: string[], place: { lines: number }): null => {
    const row = rowOf(cells, place);
    if (row) rows.push(row);
    return null;
  };
  try {
    csv.parse(text, { ...LENIENT, delimiter, to: limit, on_record: collect });
  } catch (error) {
    if (!(error instanceof csv.CsvError)) throw error;
    // A sample may be read with the wrong separator, which puts quotes in odd places.
    if (!limit) throw unclosed(error);
  }
  return rows;
}

/** The rows that hold something, each read when it is asked for. */
export async function* streamRows(pieces: Iterable<string>, delimiter: string): AsyncGenerator<CsvRow> {
  const csv: typeof import('csv-parse') = require('csv-parse');
  const { rowOf, unclosed } = countLines();
  const parser = csv.parse({ ...LENIENT, delimiter, on_record: rowOf } as Options);
  try {
    // An error in either stream is thrown by the iterator.
    yield* pipeline(Readable.from(pieces), parser, () => {});
  } catch (error) {
    throw error instanceof csv.CsvError ? unclosed(error) : error;
  }
}
