import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findPackage } from '../../build/bundler/packages.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { labelOf } from '../../fields/declaration.ts';
import { listFiles } from '../../formats/files/list-files.ts';
import { builtinHandles, PACKAGE_FOLDER, VERSION } from '../../host/installation.ts';

/** Its files end in `.txt`, so that no tool takes them for this package's own. */
const SCAFFOLD = join(PACKAGE_FOLDER, 'scaffold/plugin');
const RESERVED = ['precast', 'site', 'cache', 'security', 'mail', 'node_modules'];

function checkHandle(root: string, handle: string): void {
  if (!/^[a-z][a-z\d_-]*$/.test(handle)) {
    throw new SiteError(
      `"${handle}" cannot be a handle. Use lower-case letters, digits, "_" and "-", from a letter on.`,
    );
  }
  if ([...RESERVED, ...builtinHandles()].includes(handle)) {
    throw new SiteError(`the handle "${handle}" is one of Precast's own. Choose another.`);
  }
  if (existsSync(join(root, 'plugins', handle))) {
    throw new SiteError({
      file: `plugins/${handle}`,
      message: 'already exists. Nothing was written. Choose another handle.',
    });
  }
}

export function newPlugin(root: string, handle: string): void {
  checkHandle(root, handle);
  const folder = join(root, 'plugins', handle);
  const words: Record<string, string> = { HANDLE: handle, NAME: labelOf(handle), VERSION };
  const fill = (text: string): string => text.replace(/HANDLE|NAME|VERSION/g, (word) => words[word] ?? word);
  for (const file of listFiles(SCAFFOLD)) {
    const target = join(
      folder,
      fill(file)
        .replace(/\.txt$/, '')
        .replace(/^gitignore$/, '.$&'),
    );
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, fill(readFileSync(join(SCAFFOLD, file), 'utf8')));
  }
  // A site needs no node_modules, but the test and an editor have to find 'precast'.
  if (!findPackage('precast', folder)) {
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(PACKAGE_FOLDER, join(folder, 'node_modules/precast'), 'junction');
  }
  console.log(`Wrote plugins/${handle}/. Put ::${handle} on a page to see its block, and run its test:`);
  console.log(`\n  cd plugins/${handle}\n  npm test`);
}
