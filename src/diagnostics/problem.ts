/** A place in the site. `file` is relative to the site's folder, with forward slashes; lines count from 1. */
export interface Place {
  file?: string;
  line?: number;
}

/** Something wrong with a site. The message gives the cause and then the remedy. */
export interface Problem extends Place {
  message: string;
  /** It is told once, however many places it is found at. */
  grouped?: true;
}

export function formatProblem({ file, line, message }: Problem): string {
  return file ? `${file}${line ? `:${line}` : ''}  ${message}` : message;
}

/** Problems that the site's owner can fix. They are printed without a stack trace. */
export class SiteError extends Error {
  override readonly name = 'SiteError';
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[] | string, options?: ErrorOptions) {
    const list = typeof problems === 'string' ? [{ message: problems }] : [problems].flat();
    super(list.map(formatProblem).join('\n'), options);
    this.problems = list;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The problems that a thrown value stands for. Those that name no file are put at `place`. */
export function problemsOf(error: unknown, place: Place = {}): Problem[] {
  const problems = error instanceof SiteError ? error.problems : [{ message: messageOf(error) }];
  return problems.map((problem: Problem) => (problem.file ? problem : { ...place, ...problem }));
}

/** Keeps the first of the grouped problems that have one message, and says how many other files have it. */
function inGroups(problems: Problem[]): Problem[] {
  const filesOf = new Map<string, Set<string | undefined>>();
  for (const { grouped, message, file } of problems) {
    if (grouped) filesOf.set(message, (filesOf.get(message) ?? new Set()).add(file));
  }
  return problems.flatMap((problem) => {
    if (!problem.grouped) return problem;
    const { file, line, message } = problem;
    const others = (filesOf.get(message)?.size ?? 0) - 1;
    if (!filesOf.delete(message)) return [];
    const more = others > 0 ? ` The same is in ${others} more ${others === 1 ? 'file' : 'files'}.` : '';
    return { file, line, message: message + more };
  });
}

/** Sorted by place, each problem once. */
export function tidy(problems: Problem[]): Problem[] {
  const unique = [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()];
  const order = (a = '', b = ''): number => (a < b ? -1 : a > b ? 1 : 0);
  unique.sort((a, b) => order(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || order(a.message, b.message));
  return inGroups(unique);
}

/** Collects problems, so that one run reports them all. */
export class Report {
  readonly errors: Problem[] = [];
  readonly warnings: Problem[] = [];

  error(place: Place, message: string): void {
    this.errors.push({ file: place.file, line: place.line, message });
  }

  warn(place: Place, message: string): void {
    this.warnings.push({ file: place.file, line: place.line, message });
  }

  /** Runs `work`. A `SiteError` from it is collected, and the result is then undefined. */
  attempt<T>(place: Place, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SiteError)) throw error;
      this.errors.push(...problemsOf(error, place));
      return undefined;
    }
  }

  /** Throws everything collected so far, if any of it is an error. */
  stopOnErrors(): void {
    if (this.errors.length > 0) throw new SiteError(tidy(this.errors));
  }
}
