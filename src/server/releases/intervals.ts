// A plugin with no `stop` cannot end the intervals that its `start` sets, and would have one more after each build.
import { AsyncLocalStorage } from 'node:async_hooks';
import { placeOfError } from '../../diagnostics/code-place.ts';

/** By the handle of the plugin that set them. */
export type Intervals = Map<string, NodeJS.Timeout[]>;

/** Holds the list of the `start` that is running. It tells that apart from the requests that go on beside it. */
const starts = new AsyncLocalStorage<{ root: string; set: NodeJS.Timeout[] }>();
let running = 0;
let original = globalThis.setInterval;

function noting(this: unknown, ...args: Parameters<typeof setInterval>): NodeJS.Timeout {
  const interval = original.apply(this, args);
  const start = starts.getStore();
  if (!start) return interval;
  // Only the nearest caller counts, since Precast sets intervals of its own when a plugin asks it for something.
  const call = new Error();
  Error.captureStackTrace(call, noting);
  call.stack = call.stack?.split('\n')[1];
  if (placeOfError(call, start.root).file) start.set.push(interval);
  return interval;
}

/** Runs a plugin's `start`, and gives the intervals that its code set meanwhile. */
export async function intervalsSetBy(root: string, start: () => Promise<void>): Promise<NodeJS.Timeout[]> {
  const set: NodeJS.Timeout[] = [];
  if (running++ === 0) {
    if (globalThis.setInterval !== noting) original = globalThis.setInterval;
    globalThis.setInterval = noting as typeof setInterval;
  }
  try {
    await starts.run({ root, set }, start);
    return [...set];
  } finally {
    if (--running === 0) {
      if (globalThis.setInterval === noting) globalThis.setInterval = original;
      starts.disable();
    }
  }
}

/** A `start` that sets none the second time means its first to last, so the new build takes those over. */
export function takeOverIntervals(next: Intervals, previous: Intervals): void {
  for (const [handle, set] of previous) {
    if (next.get(handle)?.length !== 0) continue;
    next.set(handle, set);
    previous.delete(handle);
  }
}

export function clearIntervals(intervals: Intervals): void {
  for (const interval of [...intervals.values()].flat()) clearInterval(interval);
}
