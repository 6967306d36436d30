import { parentPort } from 'node:worker_threads';
import type { Level } from '../../diagnostics/log.ts';
import { Report } from '../../diagnostics/problem.ts';
import { ignoreStrayLiveReads } from '../pages/stray-reads.ts';
import { type SharedBatches, takeFromFront } from './batches.ts';
import { openWorkplace, type Setup, type Tasks, type Workplace } from './tasks.ts';

export type Order = { setup: Setup } | { pages: string } | { task: keyof Tasks; batches: SharedBatches };
export type Notice =
  { index: number; results: string } | { log: [Level, string, Record<string, unknown>?] } | { ready: true };

const tell = (notice: Notice): void => parentPort?.postMessage(notice);
let workplace: Workplace | undefined;
let queue = Promise.resolve();

async function obey(order: Order): Promise<void> {
  if ('setup' in order) {
    // The main thread finds the same problems, and reports them.
    const log = (level: Level, message: string, details?: Record<string, unknown>): void =>
      tell({ log: [level, message, { plugin: details?.plugin }] });
    workplace = await openWorkplace(order.setup, log, new Report());
    tell({ ready: true });
  } else if ('pages' in order) {
    workplace?.site.setPages(JSON.parse(order.pages));
    // Its pages could lack what a plugin had to set up, so it leaves them to the threads where that worked.
    if ((await workplace?.start())?.length) workplace = undefined;
  } else if (workplace) {
    for (const [index, batch] of takeFromFront(order.batches)) {
      tell({ index, results: JSON.stringify(await workplace.tasks[order.task](batch as never)) });
    }
  }
}

ignoreStrayLiveReads();
parentPort?.on('message', (order: Order) => {
  queue = queue.then(async () => {
    // Meanwhile only the work keeps the thread alive, so the build cannot hang on a promise that never settles.
    parentPort?.unref();
    await obey(order);
    parentPort?.ref();
  });
});
