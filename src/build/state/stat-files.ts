import { type Stats, statSync } from 'node:fs';

const FIELDS = 4;

export type FileStats = Pick<Stats, 'size' | 'mtimeMs' | 'ctimeMs' | 'ino'>;

export const statList = ({ size, mtimeMs, ctimeMs, ino }: FileStats): number[] => [size, mtimeMs, ctimeMs, ino];

/** The stats of many files in one array, which crosses between threads at no cost. `top` goes before each name. */
export function statFiles(top: string, names: string[]): Float64Array {
  const all = new Float64Array(FIELDS * names.length).fill(-1);
  for (const [index, name] of names.entries()) {
    try {
      const stats = statSync(top + name, { throwIfNoEntry: false });
      if (stats) all.set(statList(stats), FIELDS * index);
    } catch {
      // It counts as missing, and whatever then reads or writes it says why.
    }
  }
  return all;
}

export const isAnyMissing = (all: Float64Array): boolean => all.includes(-1);

/** Whether a file's stats are those of `statList`. */
export function hasStats(all: Float64Array, index: number, known: number[]): boolean {
  return known.every((value, field) => value === all[FIELDS * index + field]);
}

/** Undefined for a file that is missing. */
export function statsAt(all: Float64Array, index: number): FileStats | undefined {
  const at = (field: number): number => all[FIELDS * index + field] ?? -1;
  return at(0) < 0 ? undefined : { size: at(0), mtimeMs: at(1), ctimeMs: at(2), ino: at(3) };
}
