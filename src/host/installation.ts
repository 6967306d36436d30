import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The folder of the installed package, which is also the starter site. A chunk of `lib/` is as deep as this file. */
export const PACKAGE_FOLDER: string = fileURLToPath(new URL('../../', import.meta.url));
export const LIB_FOLDER: string = join(PACKAGE_FOLDER, 'lib');
export const BUILTIN_FOLDER: string = join(LIB_FOLDER, 'builtin');
export const VERSION: string = JSON.parse(readFileSync(join(PACKAGE_FOLDER, 'package.json'), 'utf8')).version;

/** A hash of the compiled package. Output is kept only from the very code that would make it again. */
export function engineStamp(): string {
  return readFileSync(join(LIB_FOLDER, 'stamp'), 'utf8');
}

/** What `'precast'` gives a plugin, loaded from the installed package as a plugin would load it. */
export function loadPublicApi(): Promise<Record<string, unknown>> {
  return import(pathToFileURL(join(LIB_FOLDER, 'index.js')).href);
}

/** A built-in with a file named `opt-in` in its folder is off, unless its config has the key that the file names. */
export function isOnUnasked(handle: string, config: Record<string, unknown>): boolean {
  const file = join(BUILTIN_FOLDER, handle, 'opt-in');
  if (!existsSync(file)) return true;
  const key = /^Also on with: (\w+)$/m.exec(readFileSync(file, 'utf8'))?.[1];
  return key !== undefined && Boolean(Object(config[handle])[key]);
}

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
