import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../../diagnostics/problem.ts';
import { kindOf } from '../../formats/files/list-files.ts';
import { isBeingWritten, writeAtomic } from '../../formats/files/write-atomic.ts';
import { prune } from '../state/compact.ts';
import type { GivenPage } from './given-page.ts';

/** Apart from the build's state, since it must outlast `--force` and a new version of Precast. */
const FOLDER = '.precast/sources';
const FORMAT = 1;

/** What one call of a source's `load` came to. */
export interface SourceResult {
  /** When it was loaded, in milliseconds since 1970. */
  at: number;
  /** The fingerprint of each thing that it read. */
  inputs: Record<string, string>;
  pages: GivenPage[];
  warnings: Problem[];
}

export function readResult(root: string, id: string): SourceResult | undefined {
  try {
    const { format, result } = JSON.parse(readFileSync(join(root, FOLDER, `${id}.json`), 'utf8'));
    return format === FORMAT ? result : undefined;
  } catch {
    // There is none, or it is damaged.
    return undefined;
  }
}

/** Saves the `fresh` results, and deletes those of sources that are not among `ids`. */
export function saveResults(root: string, fresh: Map<string, SourceResult>, ids: string[]): void {
  const folder = join(root, FOLDER);
  for (const [id, result] of fresh) writeAtomic(join(folder, `${id}.json`), JSON.stringify({ format: FORMAT, result }));
  if (!kindOf(folder)) return;
  prune(folder, (name) => ids.includes(name.replace(/\.json$/, '')) || isBeingWritten(join(folder, name)));
}
