import type { BuildReport } from '../api/builder.ts';
import type { LogSink } from '../diagnostics/log.ts';
import { type Problem, problemsOf, tidy } from '../diagnostics/problem.ts';
import type { Batches } from '../watch/batches.ts';
import type { Follower } from '../watch/builder-door.ts';
import { BuilderProcess } from '../watch/builder-process.ts';
import type { Outline } from '../watch/protocol.ts';
import { problemsOfSources } from './release.ts';
import type { Sources } from './sources.ts';

/** The sources that were last read, and why later ones could not be. */
type Current = () => { sources: Sources | undefined; errors: Problem[] | undefined };

/** What stands behind `ctx.builder` in the dev server. Only a check needs a real build, and so a process for it. */
export function sourceFollower(
  root: string,
  log: LogSink,
  changes: Batches,
  current: Current,
): Follower & { close(): Promise<void> } {
  const builder = new BuilderProcess(root, log);
  const outlines = new WeakMap<Sources, Outline>();

  function problems(): BuildReport {
    const { sources, errors } = current();
    if (errors || !sources) return { errors: errors ?? [], warnings: [] };
    return {
      errors: tidy(problemsOfSources(sources, 'errors')),
      warnings: tidy(problemsOfSources(sources, 'warnings')),
    };
  }

  return {
    status() {
      const [{ errors, warnings }, at] = [problems(), current().sources?.readAt ?? new Date()];
      const [lastSuccess, lastFailure] = errors.length > 0 ? [undefined, { at, errors }] : [{ at, warnings }];
      return { building: false, lastSuccess, lastFailure, nextBuildAt: undefined };
    },
    async publish(files) {
      for (const file of files) changes.add(file);
      await changes.settled();
      return problems();
    },
    check: (files) =>
      builder.ask('check', { flags: {}, files }).catch((error) => ({ errors: problemsOf(error), warnings: [] })),
    async outline() {
      const { sources } = current();
      if (!sources) return undefined;
      const entries = (): Outline['entries'] => [...sources.files.values()].flatMap(({ entry }) => entry ?? []);
      if (!outlines.has(sources))
        outlines.set(sources, { entries: entries(), defaults: sources.base.content.defaults });
      return outlines.get(sources);
    },
    close: () => builder.close(),
  };
}
