import { parentPort } from 'node:worker_threads';
import type { Level } from '../../diagnostics/log.ts';
import { Report } from '../../diagnostics/problem.ts';
import type { Images } from '../../images/variants.ts';
import { ignoreStrayLiveReads } from '../pages/stray-reads.ts';
import { startPlugins } from '../steps/start-plugins.ts';
import { type SharedBatches, takeFromFront } from './batches.ts';
import { type BuildThread, openBuildThread, type Setup, type Tasks } from './tasks.ts';

export type ToWorker =
  { setup: Setup } | { pages: string } | { images: Images } | { task: keyof Tasks; batches: SharedBatches };
export type FromWorker =
  { index: number; results: string } | { log: [Level, string, Record<string, unknown>?] } | { ready: true };

const send = (message: FromWorker): void => parentPort?.postMessage(message);
let thread: BuildThread | undefined;
let queue = Promise.resolve();

async function handle(message: ToWorker): Promise<void> {
  if ('setup' in message) {
    // The main thread finds the same problems, and reports them.
    const log = (level: Level, message: string, details?: Record<string, unknown>): void =>
      send({ log: [level, message, { plugin: details?.plugin }] });
    thread = await openBuildThread(message.setup, log, new Report());
    send({ ready: true });
  } else if ('pages' in message) {
    thread?.site.setPages(JSON.parse(message.pages));
    // Its pages could lack what a plugin had to set up, so it leaves them to the threads where that worked.
    if (thread && (await startPlugins(thread.site)).length > 0) thread = undefined;
  } else if (thread && 'images' in message) {
    thread.site.snapshot.images = message.images;
    thread.site.caches.forgetPages();
  } else if (thread && 'task' in message) {
    for (const [index, batch] of takeFromFront(message.batches)) {
      send({ index, results: JSON.stringify(await thread.tasks[message.task](batch as never)) });
    }
  }
}

ignoreStrayLiveReads();
parentPort?.on('message', (message: ToWorker) => {
  queue = queue.then(async () => {
    // Meanwhile only the work keeps the thread alive, so the build cannot hang on a promise that never settles.
    parentPort?.unref();
    await handle(message);
    parentPort?.ref();
  });
});
