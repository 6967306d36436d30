import { createHash, hash } from 'node:crypto';

/** A short name for some content, safe in URLs and in file names on any system. */
export function digest(content: string | Uint8Array): string {
  return hash('sha256', content, 'hex').slice(0, 20);
}

/** The SHA-256 of a stream. */
export async function checksumOf(
  content: AsyncIterable<Uint8Array>,
  encoding: 'hex' | 'base64url' = 'hex',
): Promise<string> {
  const sum = createHash('sha256');
  for await (const chunk of content) sum.update(chunk);
  return sum.digest(encoding);
}
