import { setTimeout as sleep } from 'node:timers/promises';
import type { LogSink } from '../../diagnostics/log.ts';
import { messageOf } from '../../diagnostics/problem.ts';
import type { Storage } from '../../storage/storage.ts';
import type { Release } from '../releases/release.ts';
import type { Releases } from '../releases/releases.ts';
import { createJobScheduler } from './job-scheduler.ts';
import { deliverDue } from './mail-sender.ts';

/** In milliseconds. */
const LOOK_EVERY = 250;
const SWEEP_EVERY = 600_000;
const GRACE = 3000;

/** Does a server's work between requests, always on the newest release. Gives a function that stops it. */
export function startBackgroundTasks(releases: Releases, log: LogSink): () => Promise<void> {
  const stopping = new AbortController();
  const stopped = new AbortController();

  async function repeat(
    what: string,
    pause: number,
    work: (storage: Storage, release: Release) => unknown,
  ): Promise<void> {
    let lastFailure: string | undefined;
    while (!stopping.signal.aborted) {
      try {
        await releases.use(async (release) => {
          const { storage } = release.site;
          if (storage?.exists()) await work(storage, release);
        });
        lastFailure = undefined;
      } catch (error) {
        if (messageOf(error) !== lastFailure) log('error', `could not ${what}: ${messageOf(error)}`, { error });
        lastFailure = messageOf(error);
      }
      await sleep(pause, undefined, { signal: stopping.signal, ref: false }).catch(() => undefined);
    }
  }

  let mailSettings: string | undefined;
  const jobs = createJobScheduler(releases, log, stopping.signal);
  const tasks = [
    repeat('start the jobs', LOOK_EVERY, (_, release) => jobs.look(release)),
    repeat('read the bans', LOOK_EVERY, (storage) => storage.bans.refresh()),
    repeat('deliver mail', LOOK_EVERY, async ({ outbox }, { site }) => {
      // A restart or new settings may be the cure for what held the mail up.
      const settings = JSON.stringify(site.settings.mail);
      if (settings !== mailSettings) await outbox.retryNow();
      mailSettings = settings;
      await deliverDue(site, outbox, { stopping: stopping.signal, stopped: stopped.signal });
    }),
    repeat('delete what has expired', SWEEP_EVERY, async ({ bans, rates, outbox }) => {
      for (const store of [bans, rates, outbox]) await store.sweep();
    }),
  ];

  return async () => {
    stopping.abort();
    const deadline = setTimeout(() => stopped.abort(), GRACE);
    await Promise.all(tasks);
    clearTimeout(deadline);
    await jobs.settled();
  };
}
