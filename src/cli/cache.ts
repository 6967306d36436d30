import { join } from 'node:path';
import { fileCache } from '../cache/file.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { clearCaches } from '../render/reads/clear-caches.ts';
import { openForCommand } from './open-site.ts';

/** Where builds and `precast dev` keep their pools. */
const FOLDERS = ['.precast/cache', '.precast/dev-cache'].flatMap((top) => [`${top}/memory`, `${top}/expensive`]);

/** The drivers are those of the build in `dist/`, as they are for the servers. */
export async function cache(action: string): Promise<void> {
  if (action !== 'clear') throw new SiteError(unknown('action', action, ['clear']));
  const { site, close } = await openForCommand('build');
  try {
    for (const folder of FOLDERS) await fileCache(join(site.root, folder)).clear('');
    await (site.storage?.exists() ? site.storage.unfitted(() => clearCaches(site)) : clearCaches(site));
  } finally {
    await close();
  }
  console.log('Cleared the pools and the cached blocks. To render prebuilt pages again, run "precast build --force".');
}
