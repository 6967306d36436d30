import type { LogSink } from '../diagnostics/log.ts';
import { formatProblem, messageOf, type Problem, SiteError } from '../diagnostics/problem.ts';
import { grouped, plural } from '../formats/plural.ts';

const MOST_PROBLEMS = 200;

function clearLine(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}

/** Shows how far a build is, once it has taken long enough to wonder. */
export function progressLine(): (step: string, done: number, total: number) => void {
  return (step, done, total) => {
    if (!process.stderr.isTTY || performance.now() < 500) return;
    clearLine();
    if (done < total) process.stderr.write(`${step} ${grouped(done)} of ${grouped(total)}`);
  };
}

/** Standard error, so that standard output holds only a command's result. */
export const terminalLog: LogSink = (level, message, details) => {
  clearLine();
  process.stderr.write(
    `${level === 'info' ? '' : `${level}: `}${details?.plugin ? `[${details.plugin}] ` : ''}${message}\n`,
  );
};

export function printWarnings(warnings: Problem[]): void {
  clearLine();
  for (const warning of warnings.slice(0, MOST_PROBLEMS)) {
    console.error(formatProblem({ ...warning, message: `warning: ${warning.message}` }));
  }
  if (warnings.length > MOST_PROBLEMS)
    console.error(`… and ${warnings.length - MOST_PROBLEMS} more. "precast build --json" lists all.`);
}

export function printFailure(error: unknown): void {
  clearLine();
  if (error instanceof SiteError) {
    for (const problem of error.problems) console.error(formatProblem(problem));
    if (error.problems.length > 1) console.error(`\n${plural(error.problems.length, 'problem')}.`);
  } else if (error instanceof Error && error.name === 'CACError')
    console.error(`${error.message}. See "precast --help".`);
  else if (process.env.PRECAST_DEBUG) console.error(error);
  else console.error(`${messageOf(error)}\nSet PRECAST_DEBUG=1 to see where this came from.`);
}

/** Rows with their columns lined up. */
export function table(rows: string[][]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(Math.min(widths[column] ?? 0, 60)))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** Ends once the output is out, even if a plugin has left a timer or a socket open. */
export async function exit(code: number): Promise<never> {
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((resolve) => stream.on('error', resolve).write('', resolve));
  }
  process.exit(code);
}
