import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Request } from 'express';

export type Encoding = 'br' | 'gzip';

/** Anything smaller fits in one packet as it is. */
const LEAST_BYTES = 1024;
/** Brotli's own default takes a hundred times as long. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } };

export function isWorthCompressing(type: string, bytes: number): boolean {
  return bytes >= LEAST_BYTES && /^text\/|^[^;]*[/+](json|xml|javascript|wasm|[ot]tf)\b/.test(type);
}

/** The best that the client takes. */
export function encodingFor(req: Request): Encoding | undefined {
  if (!req.headers['accept-encoding']) return undefined;
  return (['br', 'gzip'] as const).find((encoding) => req.acceptsEncodings(encoding));
}

export function compress(body: string | Buffer, encoding: Encoding): Promise<Buffer> {
  return encoding === 'br' ? promisify(brotliCompress)(body, BROTLI) : promisify(gzip)(body);
}
