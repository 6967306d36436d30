/**
 * A task's batches as JSON in memory that all threads share. Each takes the next for itself, so none waits for another
 * to hand out work. JSON is several times faster than cloning the objects.
 */
export interface SharedBatches {
  json: Uint8Array;
  ends: number[];
  /** How many have been taken, and how many of those from the front. */
  counts: Int32Array;
}

export function shareBatches(batches: unknown[][]): SharedBatches {
  const texts = batches.map((batch) => JSON.stringify(batch));
  const json = Buffer.from(new SharedArrayBuffer(texts.reduce((size, text) => size + Buffer.byteLength(text), 0)));
  let end = 0;
  const ends = texts.map((text) => (end += json.write(text, end)));
  return { json, ends, counts: new Int32Array(new SharedArrayBuffer(8)) };
}

/** False if none is left. The main thread works from the back, so that two seldom wait to add to one folder. */
export function claim({ ends, counts }: SharedBatches): boolean {
  return Atomics.add(counts, 0, 1) < ends.length;
}

export const batchesLeft = ({ ends, counts }: SharedBatches): number => ends.length - Atomics.load(counts, 0);

export function* takeFromFront(shared: SharedBatches): Generator<[index: number, batch: unknown[]]> {
  const { json, ends, counts } = shared;
  while (claim(shared)) {
    const index = Atomics.add(counts, 1, 1);
    yield [index, JSON.parse(Buffer.from(json.buffer).toString('utf8', ends[index - 1] ?? 0, ends[index]))];
  }
}
