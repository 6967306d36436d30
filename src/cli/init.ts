import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findPackage } from '../build/bundler/packages.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { listFiles } from '../formats/files/list-files.ts';
import { PACKAGE_FOLDER } from '../host/installation.ts';

const IGNORED = ['node_modules/', 'dist/', '.precast/', 'storage/'];
const STARTERS = ['blank', 'blog', 'docs', 'club'];

/** The club is the package's own site. The themes that Precast ships stay in the package, and are updated with it. */
function filesOf(starter: string): { source: string; files: string[] } {
  if (!STARTERS.includes(starter)) throw new SiteError(unknown('starter', starter, STARTERS));
  const source = starter === 'club' ? PACKAGE_FOLDER : join(PACKAGE_FOLDER, 'scaffold/sites', starter);
  const tops = starter === 'club' ? ['config', 'content', 'plugins', 'themes/ridgeline'] : ['config', 'content'];
  return { source, files: tops.flatMap((top) => listFiles(join(source, top)).map((file) => `${top}/${file}`)) };
}

/** Copies a starter site. */
export function init(folder: string, starter?: string): void {
  const { source, files } = filesOf(starter ?? 'club');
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
    copyFileSync(join(source, file), join(folder, file));
  }
  if (!existsSync(join(folder, '.gitignore'))) writeFileSync(join(folder, '.gitignore'), `${IGNORED.join('\n')}\n`);
  // A site's own copy is not on the PATH. Without one, npx would fetch the name from npm, where it is not ours.
  const precast = findPackage('precast', resolve(folder)) ? 'npx precast' : 'precast';
  const steps = [...(folder === '.' ? [] : [`cd ${folder}`]), `${precast} build`, `${precast} serve`];
  console.log(`Wrote the starter site. Next:\n\n  ${steps.join('\n  ')}`);
  console.log(`\nWhile you write, ${precast} dev shows each change at once.`);
  if (!starter)
    console.log('This is a hiking club, which shows most features. For less, use --starter blank, blog or docs.');
}
