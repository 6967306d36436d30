import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';

/** Some bytes in a pack: a file that holds many bodies or outputs end to end, and never changes. */
export type Slice = [pack: string, offset: number, length: number];

/** Reads slices. A pack stays open once opened, so it can still be read after a later build deletes it. */
export class PackReader {
  readonly #folder: string;
  readonly #open = new Map<string, number>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  open(pack: string): number {
    const descriptor = this.#open.get(pack) ?? openSync(join(this.#folder, pack), 'r');
    this.#open.set(pack, descriptor);
    return descriptor;
  }

  read([pack, offset, length]: Slice): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    if (readSync(this.open(pack), bytes, 0, length, offset) < length) {
      throw new Error(`the pack ${pack} is cut short. Run "precast build --force".`);
    }
    return bytes;
  }

  close(): void {
    for (const descriptor of this.#open.values()) closeSync(descriptor);
    this.#open.clear();
  }
}
