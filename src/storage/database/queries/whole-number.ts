import { SiteError } from '../../../diagnostics/problem.ts';

/** Checks the count that a query's `method`, such as `limit`, was given. */
export function wholeNumber(method: string, count: number, least: number): number {
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw new SiteError(`${method}() was given ${count}. It takes a whole number of ${least} or more.`);
}
