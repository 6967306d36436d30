import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function search(names, folders) {
  const places = [...(process.env.PATH ?? '').split(delimiter), ...folders];
  return places.flatMap((folder) => names.map((name) => join(folder, name))).find((path) => existsSync(path));
}

/** The path of a program that Debian does not have. Without it, its tests are skipped with a message. */
export function findOptionalProgram(names, folders = []) {
  const found = search(names, folders);
  if (!found) console.warn(`Skipping the tests that need ${names[0]}: it is not on the PATH.`);
  return found;
}

/** The path of a program that tests need. Without it they are skipped with a message, and in CI they fail. */
export function findProgram(names, folders = []) {
  if (process.env.CI && !search(names, folders)) {
    throw new Error(`${names[0]} is not installed, and CI may not skip the tests that need it.`);
  }
  return findOptionalProgram(names, folders);
}
