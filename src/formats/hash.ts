import { hash } from 'node:crypto';

/** A short name for some content, safe in URLs and in file names on any system. */
export function digest(content: string | Uint8Array): string {
  return hash('sha256', content, 'hex').slice(0, 20);
}
