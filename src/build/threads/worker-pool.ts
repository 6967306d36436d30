import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { LogSink } from '../../diagnostics/log.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { LIB_FOLDER } from '../../host/installation.ts';
import { batchesLeft, claim, shareBatches } from './batches.ts';
import { piecesOf } from './json-pieces.ts';
import type { Tasks } from './tasks.ts';
import type { FromWorker, ToWorker } from './worker.ts';

export type Progress = (step: string, done: number, total: number) => void;

/** A thread needs about half of this to start and warm up, so less work does not pay for one. In milliseconds. */
const WORK_FOR_A_THREAD = 400;
/** How long a task runs before its pace says how much work is left. */
const TIME_TO_JUDGE = 50;
const MOST_THREADS = 16;
/** Batches are small enough that threads finish together, since pages differ much in size. */
const batchSize = (items: number): number => Math.min(200, Math.max(fixedThreads() ? 1 : 8, Math.ceil(items / 32)));
const ENDED_EARLY =
  'a build thread ended before its work was done. Look for a plugin that calls process.exit(), or awaits a promise that never settles.';

/** `PRECAST_THREADS` fixes the number of threads, whatever the work. */
export const fixedThreads = (): number | undefined =>
  Number.parseInt(process.env.PRECAST_THREADS ?? '', 10) || undefined;

/** A worker thread. */
class Thread {
  readonly ready: Promise<unknown>;
  /** Rejects if the thread fails, and otherwise never settles. */
  readonly failed: Promise<never>;
  onResults: ((index: number, results: unknown[]) => void) | undefined;
  readonly #worker = new Worker(join(LIB_FOLDER, 'build/threads/worker.js'), { execArgv: [] });

  constructor(log: LogSink) {
    this.failed = new Promise((_, fail) => {
      this.#worker.on('error', fail).on('exit', () => fail(new SiteError(ENDED_EARLY)));
    });
    this.ready = new Promise((ready) => {
      this.failed.catch(ready);
      this.#worker.on('message', (message: FromWorker) => {
        if ('results' in message) this.onResults?.(message.index, JSON.parse(message.results));
        else if ('log' in message) log(...message.log);
        else ready(undefined);
      });
    });
  }

  send(message: ToWorker): void {
    this.#worker.postMessage(message);
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}

/** Shares a build's work between this thread and as many workers as the work is worth. */
export class WorkerPool {
  /** This thread's own. */
  tasks: Tasks | undefined;
  readonly #threads: Thread[] = [];
  readonly #broadcasts: (() => ToWorker)[] = [];
  readonly #log: LogSink;
  readonly #progress: Progress | undefined;
  readonly #fixed: number | undefined;

  constructor(log: LogSink, progress?: Progress, threads: number | undefined = fixedThreads()) {
    this.#fixed = threads;
    this.#log = log;
    this.#progress = progress;
  }

  /** Starts the workers that this much work calls for. Call it early: they load while this thread does other things. */
  expect(milliseconds: number): void {
    const worth = 1 + Math.floor(milliseconds / WORK_FOR_A_THREAD);
    const wanted = this.#fixed ?? Math.min(availableParallelism(), MOST_THREADS, worth);
    while (this.#threads.length < wanted - 1) {
      const thread = new Thread(this.#log);
      this.#threads.push(thread);
      for (const message of this.#broadcasts) thread.send(message());
    }
  }

  /** Sends to every worker, now and when started later. The message is not made until there is a worker. */
  broadcast(make: () => ToWorker): void {
    let made: ToWorker | undefined;
    const message = (): ToWorker => (made ??= make());
    this.#broadcasts.push(message);
    for (const thread of this.#threads) thread.send(message());
  }

  /**
   * The results come in the order of the items, whichever thread took each. This thread does `first` before it joins
   * in, which is how work that cannot be shared keeps no other thread idle.
   */
  async run<Name extends keyof Tasks>(
    task: Name,
    items: Parameters<Tasks[Name]>[0],
    step: string,
    first?: () => unknown,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    if (items.length > 0) this.expect(0);
    const batches = [...piecesOf<unknown>(items, batchSize(items.length))];
    const results: unknown[][] = [];
    let done = 0;
    let finish = (): void => {};
    const finished = new Promise<void>((resolve) => {
      finish = resolve;
    });
    const take = (index: number, batch: unknown[]): void => {
      results[index] = batch;
      done += batch.length;
      this.#progress?.(step, done, items.length);
      if (done === items.length) finish();
    };

    const shared = shareBatches(batches);
    let told = 0;
    const tellThreads = (): void => {
      for (const thread of items.length > 0 ? this.#threads.slice(told) : []) {
        thread.onResults = take;
        thread.send({ task, batches: shared });
      }
      told = this.#threads.length;
    };
    tellThreads();
    await first?.();
    if (this.#fixed) await Promise.all(this.#threads.map(({ ready }) => ready));

    let warmAt = 0;
    for (let taken = 0; claim(shared); taken++) {
      const index = batches.length - 1 - taken;
      take(index, await (this.tasks as Tasks)[task](batches[index] as never));
      // The first batch also loads code, so the pace is that of those after it.
      if (taken === 0) warmAt = performance.now();
      const spent = performance.now() - warmAt;
      if (spent > TIME_TO_JUDGE) this.expect((spent / taken) * batchesLeft(shared));
      tellThreads();
      // Lets the workers' results in.
      if (told > 0) await setImmediate();
    }
    if (done < items.length) await Promise.race([finished, ...this.#threads.map(({ failed }) => failed)]);
    return ([] as unknown[]).concat(...results) as Awaited<ReturnType<Tasks[Name]>>;
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }
}
