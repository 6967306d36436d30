import type { BuilderStatus, BuildReport, ProposedFiles } from '../api/builder.ts';
import { checkIsSite } from '../build/sources/read-site.ts';
import type { LogSink } from '../diagnostics/log.ts';
import { problemsOf } from '../diagnostics/problem.ts';
import { batchChanges } from './batches.ts';
import { BuilderProcess } from './builder-process.ts';
import { ChangeFilter } from './change-filter.ts';
import { watchSite } from './changes.ts';
import type { BuildFlags, BuildResult, Outline } from './protocol.ts';

/** Milliseconds between looks at the clock. One long timer would be late after a machine's sleep or a change of time. */
const LOOK_EVERY = 250;
/** A build can fail for a passing cause, such as a source that is down. The wait doubles from the first to the last. */
const RETRY = { first: 2000, last: 300_000 };

export interface Finished extends BuildResult {
  seconds: number;
}

export interface WatchOptions {
  flags: BuildFlags;
  log: LogSink;
  /** Is told of a build that changed `dist/`, or has other problems than the one before it. */
  onBuilt(build: Finished): void;
}

/** Builds a site at once, after each change, and whenever a build is due. */
export interface Watcher {
  first: Promise<BuildResult>;
  status(): BuilderStatus;
  /** The result of a build that holds these files as they are now. */
  include(files: readonly string[]): Promise<BuildResult>;
  check(files: ProposedFiles): Promise<BuildReport>;
  outline(): Promise<Outline | undefined>;
  close(): Promise<void>;
}

const asFailure = (error: unknown): BuildResult => ({ errors: problemsOf(error), warnings: [] });
const gistOf = (result?: BuildResult): string =>
  JSON.stringify([result?.errors, result?.warnings, result?.id, result?.summary?.nextBuildAt]);

export function keepBuilt(root: string, { flags, log, onBuilt }: WatchOptions): Watcher {
  checkIsSite(root);
  const builder = new BuilderProcess(root, log);
  const filter = new ChangeFilter(root);
  const { force: _, ...usual } = flags;
  let status: BuilderStatus = {
    building: true,
    lastSuccess: undefined,
    lastFailure: undefined,
    nextBuildAt: undefined,
  };
  let previous: BuildResult | undefined;
  let outline: Promise<Outline | undefined> | undefined;
  let [dueAt, retryAt, failures] = [Infinity, Infinity, 0];
  let closed = false;
  /** The build that was last asked for, and whether it has yet to start. */
  let latest: { result: Promise<BuildResult>; waiting: boolean };

  function note(result: BuildResult, startedAt: number): void {
    const { summary, errors, warnings } = result;
    const at = new Date(Date.now());
    if (summary) {
      const nextBuildAt = summary.nextBuildAt ? new Date(summary.nextBuildAt) : undefined;
      status = { ...status, lastSuccess: { at, warnings }, lastFailure: undefined, nextBuildAt };
      // With SOURCE_DATE_EPOCH, the build's own clock never gets there.
      dueAt = nextBuildAt && +nextBuildAt > startedAt ? +nextBuildAt : Infinity;
    } else status = { ...status, lastFailure: { at, errors } };
    failures = summary ? 0 : failures + 1;
    retryAt = summary ? Infinity : +at + Math.min(RETRY.first * 2 ** (failures - 1), RETRY.last);
    const hasChanged = summary !== undefined && summary.rendered + summary.written + summary.removed > 0;
    const isNews = hasChanged || gistOf(result) !== gistOf(previous);
    [previous, outline] = [result, undefined];
    filter.buildEnded(isNews);
    if (isNews && !closed) onBuilt({ ...result, seconds: (+at - startedAt) / 1000 });
  }

  /** Callers share a build that has not started yet. */
  function build(given: BuildFlags = usual): Promise<BuildResult> {
    if (latest?.waiting) return latest.result;
    let startedAt = 0;
    const onStart = (): void => {
      [asked.waiting, startedAt] = [false, Date.now()];
      filter.buildStarted();
    };
    const asked = { waiting: true } as typeof latest;
    latest = asked;
    status = { ...status, building: true };
    asked.result = builder
      .ask('build', given, onStart)
      .catch(asFailure)
      .then((result) => {
        status = { ...status, building: latest !== asked };
        note(result, startedAt);
        return result;
      });
    return asked.result;
  }

  const startedAt = Date.now();
  const first = build(flags);
  const changes = batchChanges(async (paths) => {
    if (filter.hasNews(paths)) build();
  });
  const watching = watchSite(root, startedAt, changes.add, log);
  const clock = setInterval(() => {
    const now = Date.now();
    if (now < Math.min(dueAt, retryAt)) return;
    if (now >= dueAt) dueAt = Infinity;
    retryAt = Infinity;
    build();
  }, LOOK_EVERY);

  return {
    first,
    status: () => status,
    async include(files) {
      // The watcher is about to report them too, and one build will do.
      for (const file of files) changes.add(file);
      await changes.settled();
      return filter.areKnown(files) && (status.building || !status.lastFailure) ? latest.result : build();
    },
    check: (files) => builder.ask('check', { flags: usual, files }).catch(asFailure),
    outline: () => (outline ??= builder.ask('outline', null).catch(() => undefined)),
    async close() {
      closed = true;
      clearInterval(clock);
      await Promise.all([builder.close(), watching.then((stop) => stop())]);
    },
  };
}
