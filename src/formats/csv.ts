import { type Problem, SiteError } from '../diagnostics/problem.ts';
import { type CsvRow, readRows, streamRows } from './csv-rows.ts';

type IsName = (cell: string) => boolean;

const SAMPLE_ROWS = 50;
const SAMPLE_LINES = 1000;
const TITLE_ROWS = 5;
/** Characters from the start of a table, which are enough to find its separator and header. */
const SAMPLE_LENGTH = 1_000_000;

/**
 * Reads a table as spreadsheets save it: separated by commas, semicolons or tabs, perhaps with a `sep=` line, a title
 * above the header, and empty rows or columns. Every row has one cell for each name in the header. A caller that knows
 * the names of the columns gives `isName`, which tells the header from titles of any shape.
 */
export function parseCsv(text: string, isName: IsName = () => false): { header: string[]; rows: CsvRow[] } {
  const { skipped, delimiter } = dialectOf(text, isName);
  const all = readRows(text.slice(skipped), delimiter);
  const [head, ...rows] = all.slice(headerAt(all, isName));
  if (!head) return { header: [], rows: [] };
  const { header, fit, finish } = columnsOf(head);
  const fitted = rows.map(fit);
  finish();
  return { header, rows: fitted };
}

/** As `parseCsv`, for a table too large to hold. Each call of `rows` reads the `pieces` of its text again. */
export function openCsv(
  pieces: () => Iterable<string>,
  isName: IsName,
): { header: string[]; delimiter: string; rows(): AsyncGenerator<CsvRow> } {
  let start = '';
  for (const piece of pieces()) {
    start += piece;
    if (start.length > SAMPLE_LENGTH) break;
  }
  const { skipped, delimiter } = dialectOf(start, isName);
  const sample = readRows(start.slice(skipped), delimiter, SAMPLE_LINES);
  const head = sample[headerAt(sample, isName)] ?? { line: 0, cells: [] };

  function* table(): Generator<string> {
    let toSkip = skipped;
    for (const piece of pieces()) {
      yield piece.slice(toSkip);
      toSkip = Math.max(0, toSkip - piece.length);
    }
  }

  async function* rows(): AsyncGenerator<CsvRow> {
    const { fit, finish } = columnsOf(head);
    for await (const row of streamRows(table(), delimiter)) if (row.line > head.line) yield fit(row);
    finish();
  }

  return { header: columnsOf(head).header, delimiter, rows };
}

/** `skipped` is the length of a `sep=` line. Its line end stays, so that lines keep their numbers. */
function dialectOf(text: string, isName: IsName): { skipped: number; delimiter: string } {
  const declared = /^"?sep=(.)"?[,;\t ]*$/im.exec(text.slice(0, text.indexOf('\n') + 1));
  return { skipped: declared?.[0].length ?? 0, delimiter: declared?.[1] ?? delimiterOf(text, isName) };
}

/** `fit` gives a row one cell for each name. `finish` throws what was wrong with the header and the rows. */
function columnsOf(head: CsvRow): { header: string[]; fit(row: CsvRow): CsvRow; finish(): void } {
  const names = head.cells.map((name) => name.trim().normalize());
  const columns = names.flatMap((name, column) => (name ? [column] : []));
  const named = (cells: string[]): string[] => columns.map((column) => cells[column] ?? '');
  const problems: Problem[] = names
    .filter((name, column) => name && names.indexOf(name) < column)
    .map((name) => ({ line: head.line, message: `the column "${name}" is repeated. Rename or remove one of them.` }));
  const reported = new Set<number>();
  return {
    header: named(names),
    fit({ line, cells }) {
      const stray = cells.findIndex((cell, column) => cell && !names[column]);
      if (stray >= 0 && !reported.has(stray)) {
        reported.add(stray);
        const cause = `"${cells[stray]}" is in column ${stray + 1}, which has no name on line ${head.line}.`;
        const remedy = 'Name the column, or put quotes around a value that holds the separator.';
        problems.push({ line, message: `${cause} ${remedy}` });
      }
      return { line, cells: named(cells) };
    },
    finish() {
      if (problems.length > 0) throw new SiteError(problems);
    },
  };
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
