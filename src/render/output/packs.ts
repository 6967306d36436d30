import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { Body } from '../../content/page-meta.ts';

/** Some bytes in a pack: a file that holds many bodies or outputs end to end, and never changes. */
export type Slice = [pack: string, offset: number, length: number];

/** A line of JSON, and then the HTML that the body starts with: mostly all of it, and slow to escape. */
export function packedBody(body: Body): string {
  const [first, ...parts] = body.parts;
  return typeof first === 'string' ? `${JSON.stringify({ ...body, parts })}\n${first}` : JSON.stringify(body);
}

/** Reads slices. A pack stays open once opened, so it can still be read after a later build deletes it. */
export class PackReader {
  readonly #folder: string;
  readonly #open = new Map<string, number>();
  readonly #scratch = Buffer.allocUnsafeSlow(2 ** 17);

  constructor(folder: string) {
    this.#folder = folder;
  }

  open(pack: string): number {
    const descriptor = this.#open.get(pack) ?? openSync(join(this.#folder, pack), 'r');
    this.#open.set(pack, descriptor);
    return descriptor;
  }

  read([pack, offset, length]: Slice, into: Buffer = Buffer.allocUnsafe(length)): Buffer {
    if (readSync(this.open(pack), into, 0, length, offset) < length) {
      throw new Error(`the pack ${pack} is cut short. Run "precast build --force".`);
    }
    return into;
  }

  /** Quicker than `read`, and good only until the next call. */
  peek(slice: Slice): Buffer {
    return slice[2] > this.#scratch.length ? this.read(slice) : this.read(slice, this.#scratch.subarray(0, slice[2]));
  }

  /** The reverse of `packedBody`. */
  body(slice: Slice): Body {
    const text = this.peek(slice).toString();
    const end = text.indexOf('\n');
    const body: Body = JSON.parse(end < 0 ? text : text.slice(0, end));
    if (end >= 0) body.parts.unshift(text.slice(end + 1));
    return body;
  }

  close(): void {
    for (const descriptor of this.#open.values()) closeSync(descriptor);
    this.#open.clear();
  }
}
