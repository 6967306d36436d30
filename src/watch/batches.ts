import { setTimeout } from 'node:timers/promises';

/** Milliseconds without a change after which a save counts as done, and the longest wait for such a pause. */
const QUIET = 20;
const WAIT_AT_MOST = 500;

export interface Batches {
  add(path: string): void;
  /** Waits until the changes seen so far have been taken in. */
  settled(): Promise<void>;
}

/** Hands changed paths to `take`, one batch at a time. A change that comes during a batch is in the next. */
export function batchChanges(take: (paths: string[]) => Promise<void>): Batches {
  let waiting: Set<string> | undefined;
  let changedAt = 0;
  let queue = Promise.resolve();

  async function next(paths: Set<string>): Promise<void> {
    const limit = performance.now() + WAIT_AT_MOST;
    const left = (): number => Math.min(changedAt + QUIET, limit) - performance.now();
    while (left() > 0) await setTimeout(left());
    waiting = undefined;
    await take([...paths]);
  }

  return {
    add(path) {
      changedAt = performance.now();
      if (waiting) return void waiting.add(path);
      const paths = new Set([path]);
      waiting = paths;
      queue = queue.then(() => next(paths));
    },
    settled: () => queue,
  };
}
