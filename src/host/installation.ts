import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of the installed package, which is also the starter site. A chunk of `lib/` is as deep as this file. */
export const PACKAGE_FOLDER: string = fileURLToPath(new URL('../../', import.meta.url));
export const LIB_FOLDER: string = join(PACKAGE_FOLDER, 'lib');
export const BUILTIN_FOLDER: string = join(LIB_FOLDER, 'builtin');
export const VERSION: string = JSON.parse(readFileSync(join(PACKAGE_FOLDER, 'package.json'), 'utf8')).version;

/** A hash of the compiled package. Output is kept only from the very code that would make it again. */
export function engineStamp(): string {
  return readFileSync(join(LIB_FOLDER, 'stamp'), 'utf8');
}

/** Built-ins that a site has to ask for. */
export const OPT_IN: readonly string[] = ['search', 'accounts', 'dashboard', 'altcha'];

/** Holds the templates of last resort, so it comes first and cannot be switched off. */
export const SYSTEM = 'system';

export function builtinHandles(): string[] {
  return [
    SYSTEM,
    ...readdirSync(BUILTIN_FOLDER)
      .filter((handle) => handle !== SYSTEM)
      .sort(),
  ];
}
