import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findPackage } from '../build/bundler/packages.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { listFiles } from '../formats/files/list-files.ts';
import { PACKAGE_FOLDER } from '../host/installation.ts';

const IGNORED = ['node_modules/', 'dist/', '.precast/', 'storage/'];

/** Copies the starter site. The themes that Precast ships stay in the package, so that they are updated with it. */
export function init(folder: string): void {
  const files = ['config', 'content', 'plugins', 'themes']
    .flatMap((top) => listFiles(join(PACKAGE_FOLDER, top)).map((file) => `${top}/${file}`))
    .filter((file) => !/^themes\/(default|docs)\//.test(file));
  const taken = files.filter((file) => existsSync(join(folder, file)));
  if (taken.length > 0) {
    const others = taken.length > 1 ? `, as do ${taken.length - 1} more of the starter's files` : '';
    throw new SiteError({
      file: join(folder, taken[0] ?? ''),
      message: `already exists${others}. Nothing was written. Name an empty folder.`,
    });
  }

  for (const file of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    copyFileSync(join(PACKAGE_FOLDER, file), join(folder, file));
  }
  if (!existsSync(join(folder, '.gitignore'))) writeFileSync(join(folder, '.gitignore'), `${IGNORED.join('\n')}\n`);
  // A site's own copy is not on the PATH. Without one, npx would fetch the name from npm, where it is not ours.
  const precast = findPackage('precast', resolve(folder)) ? 'npx precast' : 'precast';
  const steps = [...(folder === '.' ? [] : [`cd ${folder}`]), `${precast} build`, `${precast} serve`];
  console.log(`Wrote the starter site. Next:\n\n  ${steps.join('\n  ')}`);
}
