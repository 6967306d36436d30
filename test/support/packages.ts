import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const OURS = fileURLToPath(new URL('../../node_modules', import.meta.url));

/** Gives a site some of this project's own packages, as if it had installed them. */
export function install(root: string, ...names: string[]): void {
  for (const name of names) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(OURS, name), link);
  }
}
