import { digest } from '../../formats/hash.ts';

export const RESTRICTED_FILES = 'dist/server/restricted';

/** Where a build puts a file that only the server hands out, from the site's folder. */
export function restrictedCopyOf(from: string): string {
  return `${RESTRICTED_FILES}/${digest(from)}`;
}
