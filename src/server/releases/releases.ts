import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { RequestHandler } from 'express';
import type { LogSink } from '../../diagnostics/log.ts';
import { messageOf, type Problem, problemsOf } from '../../diagnostics/problem.ts';
import { hold } from './hold.ts';
import { loadRelease, MANIFEST, type Release } from './release.ts';

/** Milliseconds between looks at `dist/`, and for which a request waits for a new build to load. */
const LOOK_EVERY = 20;
const WAIT_AT_MOST = 1000;
const RETRY_AFTER = 2000;

/** Where requests get their release from. */
export interface Releases {
  /** Runs `answer` on the newest release, which is kept open until that is done. */
  use(answer: (release: Release) => Promise<void>): Promise<void>;
  /** The newest release, unless a newer one is loading. It is good only until the next `await`. */
  ready?(): Release | undefined;
  /** Sees each request first, and may answer it without a release. */
  before?: RequestHandler;
  /** Ends the answers that would never end by themselves. */
  stopping?(): void;
  close(): Promise<void>;
}

export interface BuiltReleases extends Releases {
  /** Takes up what `dist/` holds now. Gives the reasons why that is not served, if it is not. */
  catchUp(): Promise<Problem[]>;
}

/**
 * Follows `dist/`. A new build takes over once it has loaded and started, and if it cannot the old one stays. `equip`
 * sees each release before it starts.
 */
export async function followReleases(
  root: string,
  log: LogSink,
  equip?: (release: Release) => void,
): Promise<BuiltReleases> {
  async function load(): Promise<Release> {
    const release = await loadRelease(root, log);
    equip?.(release);
    return release;
  }
  const stampOf = (): string => {
    const stats = statSync(join(root, MANIFEST), { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.ctimeMs} ${stats.size}` : '';
  };

  let stamp = stampOf();
  let current = await hold(await load());
  /** Undefined while it is not known. */
  let refusal: Problem[] | undefined = [];
  let retryAt = Infinity;
  let lookedAt = 0;
  let switching: { done: Promise<void>; worthWaiting: Promise<unknown> } | undefined;

  async function switchOver(stopWaiting: () => void): Promise<void> {
    let loaded: Release | undefined;
    try {
      loaded = await load();
      loaded.site.storage?.onLongFitting(stopWaiting);
      const [old, next] = [current, await hold(loaded, current)];
      current = next;
      next.release.timetable?.keep();
      [retryAt, refusal] = [Infinity, []];
      log('info', 'serving a new build');
      await old.leave();
    } catch (error) {
      // A still newer build may have cleared away what this one needs.
      const isOvertaken = stampOf() !== stamp;
      if (retryAt === Infinity && !isOvertaken) log('error', `the new build is not served: ${messageOf(error)}`);
      refusal = isOvertaken ? undefined : problemsOf(error);
      // The rest of it may still be on its way. One that loaded and then failed to start would only fail again.
      retryAt = loaded ? Infinity : performance.now() + RETRY_AFTER;
    }
    switching = undefined;
  }

  function look(): void {
    current.release.timetable?.keep();
    if (switching || performance.now() - lookedAt < LOOK_EVERY) return;
    lookedAt = performance.now();
    const found = stampOf();
    if (found === '' || (found === stamp && lookedAt < retryAt)) return;
    if (found !== stamp) retryAt = Infinity;
    stamp = found;
    const patience = new AbortController();
    const done = switchOver(() => patience.abort());
    const waited = setTimeout(WAIT_AT_MOST, undefined, { ref: false, signal: patience.signal }).catch(() => undefined);
    switching = { done, worthWaiting: Promise.race([done, waited]) };
  }

  const idle = setInterval(look, 1000).unref();
  return {
    ready() {
      look();
      return switching ? undefined : current.release;
    },
    async use(answer) {
      look();
      if (switching) await switching.worthWaiting;
      await current.use(answer);
    },
    async catchUp() {
      await switching?.done;
      do {
        lookedAt = -Infinity;
        look();
        if (!switching) break;
        await switching.done;
      } while (!refusal);
      return refusal ?? [];
    },
    async close() {
      clearInterval(idle);
      await switching?.done;
      await current.leave();
    },
  };
}
