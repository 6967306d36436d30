import { createHash } from 'node:crypto';

/** The SHA-256 of a stream, in hexadecimal. */
export async function checksumOf(content: AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of content) hash.update(chunk);
  return hash.digest('hex');
}
