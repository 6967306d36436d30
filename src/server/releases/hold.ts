import { setTimeout as sleep } from 'node:timers/promises';
import { clearIntervals, type Intervals, takeOverIntervals } from './intervals.ts';
import { listenersOf, startPlugins, stopPlugins } from './lifecycle.ts';
import { prepareStorage, type Release } from './release.ts';

/** Milliseconds for which the requests in hand may finish, before plugins are told to let go of what those use. */
const DRAIN = 500;
const LOOK_EVERY = 10;

/** A started release, which closes when its last user has left. Whoever holds it is one of them. */
export interface Held {
  release: Release;
  /** Those that are cleared when the holder leaves. */
  intervals: Intervals;
  use(answer: (release: Release) => Promise<void>): Promise<void>;
  /** Tells the plugins that the release is no longer served, once. */
  stop(): Promise<void>;
  /** Stops it, and gives up the holder's use of it. */
  leave(): Promise<void>;
}

/** Starts a release in the place of `previous`, which is left alone if the new one cannot start. */
export async function hold(release: Release, previous?: Held): Promise<Held> {
  const { site } = release;
  await prepareStorage(site).catch(async (error: unknown) => {
    await release.close();
    throw error;
  });
  // Builds with the same code share its modules. In the other order, `stop` would end what `start` had just begun.
  await previous?.stop();
  const intervals = await startPlugins(site);
  if (previous) takeOverIntervals(intervals, previous.intervals);

  let users = 1;
  let stopping: Promise<void> | undefined;

  async function drainAndStop(): Promise<void> {
    if (listenersOf(site, 'stop').length === 0) return;
    for (let waited = 0; users > 1 && waited < DRAIN; waited += LOOK_EVERY) await sleep(LOOK_EVERY);
    await stopPlugins(site);
  }

  const stop = (): Promise<void> => (stopping ??= drainAndStop());
  return {
    release,
    intervals,
    stop,
    async leave() {
      clearIntervals(intervals);
      await stop();
      if (--users === 0) await release.close();
    },
    async use(answer) {
      users++;
      try {
        await answer(release);
      } finally {
        if (--users === 0) await release.close();
      }
    },
  };
}
