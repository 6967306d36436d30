import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of a program that tests need. Without it they are skipped with a message, and in CI they fail. */
export function findProgram(names, folders = []) {
  const places = [...(process.env.PATH ?? '').split(delimiter), ...folders];
  const found = places.flatMap((folder) => names.map((name) => join(folder, name))).find((path) => existsSync(path));
  if (found) return found;
  if (process.env.CI) throw new Error(`${names[0]} is not installed, and CI may not skip the tests that need it.`);
  console.warn(`Skipping the tests that need ${names[0]}: it is not on the PATH.`);
  return undefined;
}
