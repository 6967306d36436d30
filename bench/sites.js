import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { timed } from './measure.js';

export const PRECAST = join(import.meta.dirname, '../lib/cli/main.js');

/** A copy of `bench/<kind>` in `scratch`, with these files added. */
export function siteOf(scratch, kind, files = {}) {
  const root = mkdtempSync(join(scratch, `${kind}-`));
  cpSync(join(import.meta.dirname, kind), root, { recursive: true });
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), content);
  }
  return root;
}

/** The same with that many generated posts. */
export function corpusSite(scratch, kind, pages) {
  const root = siteOf(scratch, kind);
  execFileSync(process.execPath, [join(import.meta.dirname, 'corpus.mjs'), join(root, 'content'), String(pages)]);
  return root;
}

/**
 * Takes folders out of a site. They are moved and not deleted, because a file system that has just freed many files is
 * slow to make new ones, and then what is pending is flushed so that no run pays for the one before.
 */
export function clear(scratch, root, ...folders) {
  const bin = mkdtempSync(join(scratch, 'old-'));
  for (const folder of folders) if (existsSync(join(root, folder))) renameSync(join(root, folder), join(bin, folder));
  execFileSync('sync');
}

/** Times a build, and fails unless its summary passes `check`. */
export function buildSite(root, check) {
  const run = timed(root, process.execPath, PRECAST, 'build', '--json');
  if (check(JSON.parse(run.stdout))) return run;
  throw new Error(`The build did other work than it should: ${run.stdout.slice(0, 200)}`);
}

/** Times a build from nothing, which must render at least that many pages. */
export function coldBuild(scratch, root, pages) {
  clear(scratch, root, '.precast', 'dist');
  return buildSite(root, ({ rendered }) => rendered >= pages);
}
