import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { RequestHandler } from 'express';
import type { LogSink } from '../host/log.ts';
import { messageOf } from '../host/problem.ts';
import { loadRelease, MANIFEST, type Release, startRelease } from './release.ts';

/** Milliseconds between looks at `dist/`, and for which a request waits for a new build to load. */
const LOOK_EVERY = 20;
const WAIT_AT_MOST = 1000;

/** Where requests get their release from. */
export interface Releases {
  /** Runs `answer` on the newest release, which is kept open until that is done. */
  use(answer: (release: Release) => Promise<void>): Promise<void>;
  /** Sees each request first, and may answer it without a release. */
  before?: RequestHandler;
  /** Ends the answers that would never end by themselves. */
  stopping?(): void;
  close(): Promise<void>;
}

/** A started release, which closes when its last user has left. Whoever holds it is one of them. */
export interface Held {
  use: Releases['use'];
  leave(): Promise<void>;
}

export async function hold(release: Release): Promise<Held> {
  await startRelease(release).catch(async (error: unknown) => {
    await release.close();
    throw error;
  });
  let users = 1;
  const leave = async (): Promise<void> => {
    if (--users === 0) await release.close();
  };
  return {
    leave,
    async use(answer) {
      users++;
      try {
        await answer(release);
      } finally {
        await leave();
      }
    },
  };
}

/** Follows `dist/`. A new build takes over once it has loaded and started, and if it cannot the old one stays. */
export async function followReleases(root: string, log: LogSink): Promise<Releases> {
  const stampOf = (): string => {
    const stats = statSync(join(root, MANIFEST), { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.ctimeMs} ${stats.size}` : '';
  };
  const open = async (): Promise<Held> => hold(await loadRelease(root, log));

  let stamp = stampOf();
  let current = await open();
  let lookedAt = 0;
  let switching: { done: Promise<void>; worthWaiting: Promise<unknown> } | undefined;

  async function switchOver(): Promise<void> {
    try {
      const [old, next] = [current, await open()];
      current = next;
      log('info', 'serving a new build');
      await old.leave();
    } catch (error) {
      log('error', `the new build is not served: ${messageOf(error)}`);
    }
    switching = undefined;
  }

  function look(): void {
    if (switching || performance.now() - lookedAt < LOOK_EVERY) return;
    lookedAt = performance.now();
    const found = stampOf();
    if (found === stamp || found === '') return;
    stamp = found;
    const done = switchOver();
    switching = { done, worthWaiting: Promise.race([done, setTimeout(WAIT_AT_MOST, undefined, { ref: false })]) };
  }

  const idle = setInterval(look, 1000).unref();
  return {
    async use(answer) {
      look();
      if (switching) await switching.worthWaiting;
      await current.use(answer);
    },
    async close() {
      clearInterval(idle);
      await switching?.done;
      await current.leave();
    },
  };
}
