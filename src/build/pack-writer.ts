import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Slice } from '../render/packs.ts';

/** Where the build cache keeps bodies and outputs. One large write costs far less than a file for each. */
export const PACKS = '.precast/packs';

/** Large enough to be few, and small enough that an edit rewrites little. */
export const PACK_SIZE: number = 2 ** 20;

export class PackWriter {
  readonly #folder: string;
  #name = '';
  #chunks: Uint8Array[] = [];
  #size = 0;

  constructor(root: string) {
    this.#folder = join(root, PACKS);
  }

  /** The slice can be read after the next `flush`. */
  add(bytes: Uint8Array): Slice {
    if (this.#size >= PACK_SIZE) this.flush();
    this.#name ||= randomBytes(6).toString('hex');
    this.#chunks.push(bytes);
    this.#size += bytes.length;
    return [this.#name, this.#size - bytes.length, bytes.length];
  }

  flush(): void {
    if (this.#name) writeFileSync(join(this.#folder, this.#name), Buffer.concat(this.#chunks, this.#size));
    [this.#name, this.#chunks, this.#size] = ['', [], 0];
  }
}
