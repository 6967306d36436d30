import { AsyncLocalStorage } from 'node:async_hooks';
import { placeOfError } from '../diagnostics/code-place.ts';
import type { LogSink } from '../diagnostics/log.ts';
import { formatProblem, type Problem, SiteError } from '../diagnostics/problem.ts';
import type { Traits } from '../render/output/manifest.ts';

/** What answering one request brought to light. */
export interface Findings {
  errors: Problem[];
  warnings: Problem[];
  traits?: Traits;
}

/** The server logs each failure that it hides from a visitor, so the log is where the author's copy is taken. */
export interface Reporter {
  log: LogSink;
  /** Runs the answering of one request. */
  during(answer: () => void): void;
  findings(): Findings;
  /** Logs the problems that it has not logged since `forget`. */
  tell(level: 'error' | 'warn', problems: Problem[]): void;
  forget(): void;
}

export function problemsIn(error: unknown, message: string, root: string): Problem[] {
  return error instanceof SiteError ? error.problems : [{ ...placeOfError(error, root), message }];
}

export function createReporter(root: string, log: LogSink): Reporter {
  const requests = new AsyncLocalStorage<Findings>();
  const nothing = (): Findings => ({ errors: [], warnings: [] });
  const told = new Set<string>();
  const tell: Reporter['tell'] = (level, problems) => {
    for (const line of problems.map(formatProblem)) {
      if (!told.has(line)) log(level, line);
      told.add(line);
    }
  };
  return {
    log(level, message, details) {
      const findings = level === 'error' && details?.error !== undefined && requests.getStore();
      if (!findings) return log(level, message, details);
      const problems = problemsIn(details?.error, message, root);
      findings.errors.push(...problems);
      tell(level, problems);
    },
    during: (answer) => requests.run(nothing(), answer),
    findings: () => requests.getStore() ?? nothing(),
    tell,
    forget: () => told.clear(),
  };
}
