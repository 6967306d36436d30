/** Runs work in turn. Decoding an image can take many times its size in memory, so only a few run at once. */
export type Queue = <T>(work: () => Promise<T>) => Promise<T>;

export function createQueue(places: number): Queue {
  const waiting: (() => void)[] = [];
  let free = places;
  return async (work) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
