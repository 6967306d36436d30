import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../diagnostics/problem.ts';
import { type Pixels, readPixels, writeWebp } from './codec.ts';
import type { ImageInfo, Variant } from './variants.ts';

/** What making an image's copies taught about it. */
export type Findings = Pick<ImageInfo, 'tooWide' | 'fault'>;

/** The part of a decoder's message that says what is wrong with the image at `path`. */
export function faultOf(error: unknown, path: string): string {
  const [cause = ''] = messageOf(error).replaceAll(path, 'it').split('\n');
  return cause.replace(/[:.\s]+$/, '');
}

/**
 * Makes those of `variants` that `folder` lacks, decoding the original at most once. It goes from the narrowest up,
 * and stops at the first that would have as many bytes as the original.
 */
export async function writeCopies(from: string, variants: Variant[], folder: string): Promise<Findings> {
  // No browser shows a TIFF, so it cannot stand in for a copy.
  const limit = /\.tiff?$/i.test(from) ? Infinity : statSync(from).size;
  let pixels: Pixels | undefined;
  let bytesPerColumn = 0;
  for (const { name, width } of variants) {
    // Bytes grow at least as the width does, so the dearest copies need not be made to be ruled out.
    if (bytesPerColumn * width >= limit) return { tooWide: width };
    const to = join(folder, name);
    if (!existsSync(to)) {
      try {
        pixels ??= await readPixels(from);
      } catch (error) {
        return { fault: faultOf(error, from) };
      }
      await writeWebp(pixels, to, width);
    }
    const { size } = statSync(to);
    if (size >= limit) return { tooWide: width };
    bytesPerColumn = size / width;
  }
  return {};
}
