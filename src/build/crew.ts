import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { LIB_FOLDER } from '../host/installation.ts';
import type { LogSink } from '../host/log.ts';
import type { Tasks } from './tasks.ts';
import type { Notice, Order } from './worker.ts';

export type Progress = (step: string, done: number, total: number) => void;

/** A thread takes about as long to start as this many pages take to build. */
const ITEMS_FOR_A_THREAD = 1000;
const MOST_THREADS = 16;
const BATCH_SIZE = 200;

/** `PRECAST_THREADS` fixes the number of threads, whatever the work. */
export const fixedThreads = (): number | undefined =>
  Number.parseInt(process.env.PRECAST_THREADS ?? '', 10) || undefined;

/** A worker thread, which answers in the order that it was asked. */
class Hand {
  readonly ready: Promise<void>;
  readonly #worker = new Worker(join(LIB_FOLDER, 'build/worker.js'), { execArgv: [] });
  readonly #waiting: { resolve(results: string): void; reject(error: unknown): void }[] = [];
  #failure: unknown;

  constructor(log: LogSink) {
    this.ready = new Promise((ready) => {
      const fail = (error: unknown): void => {
        this.#failure ??= error;
        for (const { reject } of this.#waiting.splice(0)) reject(error);
        ready();
      };
      this.#worker.on('error', fail).on('exit', () => fail(new Error('a build thread ended before its work was done')));
      this.#worker.on('message', (notice: Notice) => {
        if ('results' in notice) this.#waiting.shift()?.resolve(notice.results);
        else if ('log' in notice) log(...notice.log);
        else ready();
      });
    });
  }

  tell(order: Order): void {
    this.#worker.postMessage(order);
  }

  async ask(task: keyof Tasks, batch: unknown[]): Promise<unknown[]> {
    if (this.#failure) throw this.#failure;
    this.tell({ task, batch: JSON.stringify(batch) });
    return JSON.parse(await new Promise((resolve, reject) => this.#waiting.push({ resolve, reject })));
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

  /** The results come in the order of the items, whichever thread took each. */
  async run<Name extends keyof Tasks>(
    task: Name,
    items: Parameters<Tasks[Name]>[0],
    step: string,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    this.expect(items.length);
    const size = Math.min(BATCH_SIZE, Math.ceil(items.length / (1 + 4 * this.#hands.length)));
    const results: unknown[][] = [];
    // This thread works from the far end, so that two seldom wait for each other to add to one folder.
    let [first, end, done] = [0, Math.ceil(items.length / size), 0];
    const work = async (take: (batch: unknown[]) => Promise<unknown[]>): Promise<void> => {
      while (first < end) {
        const index = take === local && this.#hands.length > 0 ? --end : first++;
        results[index] = await take(items.slice(index * size, (index + 1) * size));
        done += results[index].length;
        this.#progress?.(step, done, items.length);
      }
    };
    const local = async (batch: unknown[]): Promise<unknown[]> => {
      // Lets the workers' answers in, so that they get more.
      await setImmediate();
      return (this.tasks as Tasks)[task](batch as never);
    };

    // Each worker has a second batch waiting, for while this thread is busy with its own.
    const remote = (hand: Hand): Promise<unknown> =>
      Promise.all([0, 1].map(() => work((batch) => hand.ask(task, batch))));
    if (this.#fixed && items.length > 0) await Promise.all(this.#hands.map(({ ready }) => ready));
    const started: Promise<unknown>[] = [];
    for (const hand of this.#hands) {
      void hand.ready.then(() => {
        const share = remote(hand);
        share.catch(() => {});
        started.push(share);
      });
    }
    await work(local);
    await Promise.all(started);
    return results.flat() as Awaited<ReturnType<Tasks[Name]>>;
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.#hands.map((hand) => hand.stop()));
  }
}
