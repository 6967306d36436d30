import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf } from '../../formats/files/list-files.ts';

/** The paths of the files that plugins put in `dist/public/`, a line each. It is missing if there are none. */
export const ADDED_FILES = 'dist/server/added';

export function readAddedFiles(root: string): string[] {
  const file = join(root, ADDED_FILES);
  return kindOf(file) === 'file' ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
}
