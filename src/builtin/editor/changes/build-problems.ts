import type { BuildProblem, Context } from 'precast';
import { builderOf } from '../sources.ts';
import type { Problem } from './change.ts';

/** What a build found, as the editor of `file` is told it. Nothing is told of a page that they may not see. */
export async function describeProblems(ctx: Context, file: string, found: readonly BuildProblem[]): Promise<Problem[]> {
  const isOthers = ({ file: at }: BuildProblem): boolean => at !== file && at?.startsWith('content/') === true;
  const hides = !ctx.user?.admin && found.some(isOthers);
  const visible = new Set(hides ? (await builderOf(ctx).pages()).map((page) => page.file) : []);
  return found.map((problem) => {
    const { file: at, line, message } = problem;
    if (at === file || at === undefined) return { line, message };
    if (hides && isOthers(problem) && !visible.has(at)) return { message: ctx.t('editor.refused.elsewhere') };
    return { message: `${at}${line ? `:${line}` : ''}: ${message}` };
  });
}

/** What the site had before is not this change's fault, and must not keep anyone from saving. */
export function newAmong(found: readonly BuildProblem[], known: readonly BuildProblem[] = []): BuildProblem[] {
  const nameOf = ({ file, message }: BuildProblem): string => `${file} ${message}`;
  const old = new Set(known.map(nameOf));
  return found.filter((problem) => !old.has(nameOf(problem)));
}
