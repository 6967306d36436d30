import { formatProblem, SiteError } from '../../src/diagnostics/problem.ts';

/** The problems that `work` throws, as they are printed for a file called `f`. */
export function thrownBy(work: () => unknown): string {
  try {
    work();
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    return error.problems.map((problem) => formatProblem({ file: 'f', ...problem })).join('\n');
  }
  throw new Error('nothing was thrown');
}
