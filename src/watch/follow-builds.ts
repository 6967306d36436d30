import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { LogSink } from '../diagnostics/log.ts';
import { formatProblem, type Problem, SiteError } from '../diagnostics/problem.ts';
import { MANIFEST } from '../server/releases/release.ts';
import { type BuiltReleases, followReleases, type Releases } from '../server/releases/releases.ts';
import { attachBuilder, type Follower } from './builder-door.ts';
import { type Finished, keepBuilt } from './keep-built.ts';

/** Milliseconds for which a starting server waits for its first build, when it has an earlier one to serve. */
const WAIT_AT_MOST = 10_000;
const MOST_LOGGED = 50;

function logBuild({ summary, errors, warnings, seconds }: Finished, log: LogSink): void {
  if (summary) log('info', 'built the site', { ...summary, seconds, warnings: warnings.slice(0, MOST_LOGGED) });
  else {
    const message = `the build failed, so the site stays as it was: ${formatProblem(errors[0] as Problem)}`;
    log('error', message, { errors: errors.slice(0, MOST_LOGGED) });
  }
}

/** `serve --watch`: keeps `dist/` built, and follows it as any server does. */
export async function followBuilds(root: string, log: LogSink): Promise<Releases> {
  let releases: BuiltReleases | undefined;
  /** Why the newest build, though it succeeded, is not served. */
  let refusal: { at: Date; errors: Problem[] } | undefined;

  async function takeOver(): Promise<void> {
    const errors = (await releases?.catchUp()) ?? [];
    refusal = errors.length > 0 ? { at: new Date(), errors } : undefined;
  }

  const onBuilt = (build: Finished): void => {
    logBuild(build, log);
    takeOver();
  };
  const watcher = keepBuilt(root, { flags: {}, log, onBuilt });
  const follower: Follower = {
    status: () => ({ ...watcher.status(), lastFailure: watcher.status().lastFailure ?? refusal }),
    async publish(files) {
      const { errors, warnings } = await watcher.include(files);
      await takeOver();
      return { errors: errors.length > 0 ? errors : (refusal?.errors ?? []), warnings };
    },
    check: watcher.check,
    outline: watcher.outline,
  };

  try {
    const hasBuild = (): boolean => existsSync(join(root, MANIFEST));
    const open = (): Promise<BuiltReleases> => followReleases(root, log, (release) => attachBuilder(release, follower));
    if (hasBuild()) {
      await Promise.race([watcher.first, setTimeout(WAIT_AT_MOST, undefined, { ref: false })]);
      // It may be of an older version of Precast.
      releases = await open().catch(() => undefined);
    }
    const { errors } = releases ? { errors: [] } : await watcher.first;
    if (errors.length > 0 && !hasBuild()) throw new SiteError([...errors]);
    releases ??= await open();
  } catch (error) {
    await watcher.close();
    throw error;
  }
  const { close } = releases;
  return { ...releases, close: () => watcher.close().then(close) };
}
