import type { IncomingMessage } from 'node:http';

/** Whether the client has this version, compressed or not. */
export function clientHas({ headers }: IncomingMessage, etag: string): boolean {
  const known = headers['if-none-match'];
  return known !== undefined && (known === '*' || known.includes(etag.replace(/^W\//, '')));
}
