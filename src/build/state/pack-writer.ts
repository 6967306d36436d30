import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../../formats/hash.ts';
import type { Slice } from '../../render/output/packs.ts';

/** Where the build cache keeps bodies and outputs. One large write costs far less than a file for each. */
export const PACKS = '.precast/packs';

/** Large enough to be few, and small enough that an edit rewrites little. */
export const PACK_SIZE: number = 2 ** 20;

export class PackWriter {
  readonly #folder: string;
  #name = '';
  #buffer = Buffer.allocUnsafeSlow(PACK_SIZE);
  #size = 0;

  constructor(root: string) {
    this.#folder = join(root, PACKS);
  }

  /** The slice can be read after the next `flush`. */
  add(content: string | Uint8Array): Slice {
    const length = Buffer.byteLength(content);
    if (this.#size + length > PACK_SIZE) this.flush();
    if (length > this.#buffer.length) this.#buffer = Buffer.allocUnsafeSlow(length);
    this.#name ||= randomBytes(6).toString('hex');
    if (typeof content === 'string') this.#buffer.write(content, this.#size);
    else this.#buffer.set(content, this.#size);
    this.#size += length;
    return [this.#name, this.#size - length, length];
  }

  /** The same with the content's digest, which is taken from the bytes so that text is not encoded again. */
  addWithDigest(content: string | Uint8Array): [slice: Slice, digest: string] {
    const slice = this.add(content);
    return [slice, digest(this.#buffer.subarray(slice[1], this.#size))];
  }

  flush(): void {
    if (this.#name) writeFileSync(join(this.#folder, this.#name), this.#buffer.subarray(0, this.#size));
    [this.#name, this.#size] = ['', 0];
  }
}
