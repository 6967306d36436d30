import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { LogSink } from '../../diagnostics/log.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { LIB_FOLDER } from '../../host/installation.ts';
import { claim, type SharedBatches, shareBatches } from './batches.ts';
import { piecesOf } from './json-pieces.ts';
import type { Tasks } from './tasks.ts';
import type { Notice, Order } from './worker.ts';

export type Progress = (step: string, done: number, total: number) => void;

/** A thread takes about as long to start as this many pages take to build. */
const ITEMS_FOR_A_THREAD = 1000;
const MOST_THREADS = 16;
const BATCH_SIZE = 200;
const ENDED_EARLY =
  'a build thread ended before its work was done. Look for a plugin that calls process.exit(), or awaits a promise that never settles.';

/** `PRECAST_THREADS` fixes the number of threads, whatever the work. */
export const fixedThreads = (): number | undefined =>
  Number.parseInt(process.env.PRECAST_THREADS ?? '', 10) || undefined;

/** A worker thread. */
class Hand {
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
      this.#worker.on('message', (notice: Notice) => {
        if ('results' in notice) this.onResults?.(notice.index, JSON.parse(notice.results));
        else if ('log' in notice) log(...notice.log);
        else ready(undefined);
      });
    });
  }

  tell(order: Order): void {
    this.#worker.postMessage(order);
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}

/** Shares a build's work between this thread and as many workers as the work is worth. */
export class Crew {
  /** This thread's own. */
  tasks: Tasks | undefined;
  readonly #hands: Hand[] = [];
  readonly #briefing: (() => Order)[] = [];
  readonly #log: LogSink;
  readonly #progress: Progress | undefined;
  readonly #fixed = fixedThreads();

  constructor(log: LogSink, progress?: Progress) {
    this.#log = log;
    this.#progress = progress;
  }

  /** Starts the workers that this many items call for. Call it early: they load while this thread does other things. */
  expect(items: number): void {
    const threads =
      this.#fixed ?? Math.min(availableParallelism(), MOST_THREADS, 1 + Math.floor(items / ITEMS_FOR_A_THREAD));
    while (items > 0 && this.#hands.length < threads - 1) {
      const hand = new Hand(this.#log);
      this.#hands.push(hand);
      for (const order of this.#briefing) hand.tell(order());
    }
  }

  /** Tells every worker, now and when started later. The order is not made until there is one to tell. */
  brief(make: () => Order): void {
    let made: Order | undefined;
    const order = (): Order => (made ??= make());
    this.#briefing.push(order);
    for (const hand of this.#hands) hand.tell(order());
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
    this.expect(items.length);
    const hands = items.length > 0 ? this.#hands : [];
    const size = Math.min(BATCH_SIZE, Math.ceil(items.length / (1 + 4 * hands.length)));
    const batches = [...piecesOf<unknown>(items, size)];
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

    const shared = hands.length > 0 ? shareBatches(batches) : undefined;
    for (const hand of shared ? hands : []) {
      hand.onResults = take;
      hand.tell({ task, batches: shared as SharedBatches });
    }
    await first?.();
    if (this.#fixed) await Promise.all(hands.map(({ ready }) => ready));
    for (let taken = 0; shared ? claim(shared) : taken < batches.length; taken++) {
      const index = shared ? batches.length - 1 - taken : taken;
      take(index, await (this.tasks as Tasks)[task](batches[index] as never));
      // Lets the workers' results in.
      if (shared) await setImmediate();
    }
    if (done < items.length) await Promise.race([finished, ...hands.map(({ failed }) => failed)]);
    return ([] as unknown[]).concat(...results) as Awaited<ReturnType<Tasks[Name]>>;
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.#hands.map((hand) => hand.stop()));
  }
}
