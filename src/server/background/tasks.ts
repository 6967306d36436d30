import { setTimeout as sleep } from 'node:timers/promises';
import type { LogSink } from '../../diagnostics/log.ts';
import { messageOf } from '../../diagnostics/problem.ts';
import type { Project } from '../../render/site/project.ts';
import type { Services } from '../../render/site/services.ts';
import type { Storage } from '../../storage/storage.ts';
import type { Releases } from '../releases/releases.ts';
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
    work: (storage: Storage, site: Project & Services) => unknown,
  ): Promise<void> {
    let lastFailure: string | undefined;
    while (!stopping.signal.aborted) {
      try {
        await releases.use(async ({ site }) => {
          if (site.storage?.exists()) await work(site.storage, site);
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
  const tasks = [
    repeat('read the bans', LOOK_EVERY, (storage) => storage.bans.refresh()),
    repeat('deliver mail', LOOK_EVERY, async ({ outbox }, site) => {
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
  };
}
