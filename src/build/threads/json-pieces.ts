// A large site's records are many megabytes of JSON. As one string they would be copied whole three times, and fresh
// memory costs more than the JSON does. So they are read and written a piece at a time.
import { closeSync, openSync, readSync } from 'node:fs';

export function* piecesOf<Item>(items: Item[], size = 100): Generator<Item[]> {
  for (let at = 0; at < items.length; at += size) yield items.slice(at, at + size);
}

/** The JSON of `head`, which must have members, with `lists` as more of them. */
export function* jsonWithLists(head: string, lists: Record<string, unknown[]>): Generator<string> {
  yield head.slice(0, -1);
  for (const [name, items] of Object.entries(lists)) {
    let comma = '';
    yield `,"${name}":[`;
    for (const piece of piecesOf(items)) {
      yield comma + JSON.stringify(piece).slice(1, -1);
      comma = ',';
    }
    yield ']';
  }
  yield '}';
}

/** The value on each line of a file. A last line with no end is left out. */
export function* readJsonLines(file: string): Generator<unknown> {
  const descriptor = openSync(file, 'r');
  try {
    let buffer = Buffer.allocUnsafeSlow(2 ** 18);
    for (let position = 0; ; ) {
      const read = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, position));
      let start = 0;
      for (let end = read.indexOf(10); end >= 0; start = end + 1, end = read.indexOf(10, start)) {
        yield JSON.parse(read.toString('utf8', start, end));
      }
      if (read.length < buffer.length) return;
      if (start === 0) buffer = Buffer.allocUnsafeSlow(4 * buffer.length);
      position += start;
    }
  } finally {
    closeSync(descriptor);
  }
}
