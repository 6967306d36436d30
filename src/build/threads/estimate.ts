import { statSync } from 'node:fs';
import { join } from 'node:path';

/** Roughly what a page costs in milliseconds, and each byte of its source on top. */
const [FOR_A_PAGE, FOR_A_BYTE] = [0.2, 0.00015];
const MOST_SAMPLED = 100;

/** The milliseconds that one thread would need to build these pages from nothing, going by a sample of their sizes. */
export function estimateWork(root: string, pages: string[]): number {
  const step = Math.ceil(pages.length / MOST_SAMPLED);
  let bytes = 0;
  for (let at = 0; at < pages.length; at += step) {
    bytes += step * (statSync(join(root, pages[at] as string), { throwIfNoEntry: false })?.size ?? 0);
  }
  return pages.length * FOR_A_PAGE + bytes * FOR_A_BYTE;
}
