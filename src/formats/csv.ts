import { createRequire } from 'node:module';
import { SiteError } from '../diagnostics/problem.ts';

export interface CsvRow {
  /** Where the row starts. */
  line: number;
  cells: string[];
}

type IsName = (cell: string) => boolean;

const require = createRequire(import.meta.url);
const SAMPLE_ROWS = 50;
const TITLE_ROWS = 5;

/**
 * Reads a table as spreadsheets save it: separated by commas, semicolons or tabs, perhaps with a `sep=` line, a title
 * above the header, and empty rows or columns. Every row has one cell for each name in the header. A caller that knows
 * the names of the columns gives `isName`, which tells the header from titles of any shape.
 */
export function parseCsv(text: string, isName: IsName = () => false): { header: string[]; rows: CsvRow[] } {
  const declared = /^"?sep=(.)"?[,;\t ]*$/im.exec(text.slice(0, text.indexOf('\n') + 1));
  // The line end stays, so that lines keep their numbers.
  const table = text.slice(declared?.[0].length);
  const all = readRows(table, declared?.[1] ?? delimiterOf(table, isName));
  const [head, ...rows] = all.slice(headerAt(all, isName));
  if (!head) return { header: [], rows: [] };

  const names = head.cells.map((name) => name.trim().normalize());
  const columns = names.flatMap((name, column) => (name ? [column] : []));
  const problems = names
    .filter((name, column) => name && names.indexOf(name) < column)
    .map((name) => ({ line: head.line, message: `the column "${name}" is repeated. Rename or remove one of them.` }));
  const reported = new Set<number>();
  for (const { line, cells } of rows) {
    const stray = cells.findIndex((cell, column) => cell && !names[column]);
    if (stray < 0 || reported.has(stray)) continue;
    reported.add(stray);
    const cause = `"${cells[stray]}" is in column ${stray + 1}, which has no name on line ${head.line}.`;
    problems.push({
      line,
      message: `${cause} Name the column, or put quotes around a value that holds the separator.`,
    });
  }
  if (problems.length > 0) throw new SiteError(problems);

  const named = (cells: string[]): string[] => columns.map((column) => cells[column] ?? '');
  return { header: named(names), rows: rows.map(({ line, cells }) => ({ line, cells: named(cells) })) };
}

/** The rows that hold something. */
function readRows(text: string, delimiter: string, limit?: number): CsvRow[] {
  const csv: typeof import('csv-parse/sync') = require('csv-parse/sync');
  const rows: CsvRow[] = [];
  let line = 1;
  const collect = (cells: string[], { lines }: { lines: number }): string[] => {
    if (cells.some((cell) => cell.trim())) rows.push({ line, cells });
    line = lines + 1;
    return cells;
  };
  try {
    csv.parse(text, {
      delimiter,
      to: limit,
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      on_record: collect,
    });
  } catch (error) {
    if (!(error instanceof csv.CsvError)) throw error;
    // A sample may be read with the wrong separator, which puts quotes in odd places.
    if (limit) return rows;
    const message =
      'a quoted value in this row does not end with its cell. Close it, and write a quote inside it as "".';
    throw new SiteError({ line, message }, { cause: error });
  }
  return rows;
}

/** The separator that best splits the rows into as many cells as the header. */
function delimiterOf(text: string, isName: IsName): string {
  let best = { delimiter: ',', score: -Infinity, width: 0 };
  for (const delimiter of [',', ';', '\t']) {
    const sample = readRows(text, delimiter, SAMPLE_ROWS);
    const rows = sample.slice(headerAt(sample, isName));
    const width = rows[0]?.cells.length ?? 0;
    if (width < 2) continue;
    const score = rows.reduce((sum, { cells }) => sum + (cells.length === width ? 1 : -1), 0);
    if (score > best.score || (score === best.score && width > best.width)) best = { delimiter, score, width };
  }
  return best.delimiter;
}

/** The first row with the most names in it, or if none has any, the first that does not look like a title. */
function headerAt(rows: CsvRow[], isName: IsName): number {
  const counts = rows.slice(0, TITLE_ROWS + 1).map(({ cells }) => cells.filter(isName).length);
  const most = Math.max(0, ...counts);
  return most > 0 ? counts.indexOf(most) : countTitles(rows);
}

const filled = (row?: CsvRow): number => row?.cells.filter(Boolean).length ?? 0;

/**
 * Rows of one value are titles when a wider table follows them, and otherwise a table of one column. Rows of two, such
 * as `Exported;2025-01-31`, are titles only if an empty row parts them from the wider table.
 */
function countTitles(rows: CsvRow[]): number {
  const wide = rows.slice(0, TITLE_ROWS + 1).findIndex((row) => filled(row) > 2);
  const above = rows[wide - 1];
  const isParted = above && rows[wide]?.line !== above.line + above.cells.join().split('\n').length;
  if (isParted && filled(rows[wide + 1]) > 2) return wide;
  const titles = rows.findIndex((row) => filled(row) > 1);
  if (titles <= 0) return 0;
  const table = rows.slice(titles, titles + SAMPLE_ROWS);
  return table.length > 1 && table.every(({ cells }) => cells.length > 1) ? titles : 0;
}
