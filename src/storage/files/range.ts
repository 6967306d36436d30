import type { ByteRange } from './stores/byte-store.ts';

/**
 * The bytes that a `Range` header asks for, which start at or after `size` if there are none. Undefined stands for
 * the whole, which HTTP allows as the answer to several ranges or a malformed one.
 */
export function rangeOf(header: string | undefined, size: number): ByteRange | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header?.trim() ?? '') ?? [];
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size - 1 } : undefined;
  if (last && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: Math.min(last ? Number(last) : size, size - 1) };
}
