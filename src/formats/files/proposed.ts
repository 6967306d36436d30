import { join } from 'node:path';

/** Text by absolute path. Files are read in too many places, each for the line of a problem, to hand this to them all. */
let proposed = new Map<string, string>();

/** What a file is being taken to hold in place of what is on disk, if anything. */
export const proposedText = (path: string): string | undefined =>
  proposed.size > 0 ? proposed.get(join(path)) : undefined;

/** Runs `work` as if files had this text. It holds for all of this thread, so nothing else may run there meanwhile. */
export async function withProposed<T>(
  root: string,
  files: Record<string, string | null>,
  work: () => Promise<T>,
): Promise<T> {
  proposed = new Map(
    Object.entries(files).flatMap(([file, text]) => (text === null ? [] : [[join(root, file), text]])),
  );
  try {
    return await work();
  } finally {
    proposed = new Map();
  }
}
