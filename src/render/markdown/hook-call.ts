import { formatProblem, type Place, problemsOf, type SiteError } from '../../diagnostics/problem.ts';
import { lineAt } from '../../formats/text.ts';
import { describeValue, type Hook, hookError } from '../hooks/call-hook.ts';
import type { Frame } from '../reads/frame.ts';
import { LiveRead } from '../reads/reads.ts';

/** One call of a plugin's Markdown hook. It puts what goes wrong in it at the place in the text that it was given. */
export class HookCall {
  readonly #frame: Frame;
  readonly #file: string;
  readonly #spellings: () => string[];
  readonly #warningsBefore: number;

  /** `spellings` gives what to look for in the file, the surest first. */
  constructor(frame: Frame, file: string, spellings: () => string[]) {
    this.#frame = frame;
    this.#file = file;
    this.#spellings = spellings;
    this.#warningsBefore = frame.reads.warnings.length;
  }

  /** A body keeps no lines, so the line is found by looking for the text. */
  #place(): Place {
    this.#frame.read(`file:${this.#file}`);
    const text = this.#frame.site.readFile(this.#file) ?? '';
    const at = this.#spellings()
      .map((spelling) => (spelling.trim() ? text.indexOf(spelling) : -1))
      .find((index) => index >= 0);
    return { file: this.#file, line: at === undefined ? undefined : lineAt(text, at) };
  }

  /** A hook meets the same thing on many pages, so its warnings are grouped. */
  placeWarnings(): void {
    const { warnings } = this.#frame.reads;
    if (warnings.length === this.#warningsBefore) return;
    const place = this.#place();
    for (const warning of warnings.splice(this.#warningsBefore)) warnings.push({ ...place, ...warning, grouped: true });
  }

  /** The build fails once all is checked. The server logs it, and shows the text as it was. */
  fail(error: unknown): void {
    if (error instanceof LiveRead) throw error;
    const { site, run } = this.#frame;
    for (const { file, line, message } of problemsOf(error)) {
      const inCode = file ? ` (${file}${line ? `:${line}` : ''})` : '';
      const problem = { ...this.#place(), message: message + inCode };
      if (site.building) run.errors.push(problem);
      else site.log('error', formatProblem(problem), { path: run.target.path, error });
    }
  }
}

/** The error for a hook that gave `value`, when it may give only what is `allowed`. */
export function wrongResult(hook: Hook, value: unknown, allowed: string): SiteError {
  // Nobody will wait for it, and its failure would otherwise end the process.
  if (value instanceof Promise) value.catch(() => undefined);
  const what = value instanceof Promise ? 'a promise' : describeValue(value);
  return hookError(hook, `returned ${what}. Return ${allowed}, or nothing.`);
}
