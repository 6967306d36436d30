import { join } from 'node:path';
import { type DeclaredFile, declaredFiles, type ServerFiles } from '../../render/context/server-files.ts';
import type { PageIndex } from '../../render/pages/page-index.ts';
import type { Site } from '../../render/site/site.ts';
import { updatePluginFile } from './server-files.ts';

/** Apart from a build's, since these can hold drafts and a build may run at the same time. */
const FOLDER = '.precast/dev-files';

interface Opened {
  pages: PageIndex;
  value: unknown;
  close(): unknown;
}

/** For a site that is served without a build: each file is brought up to date when it is asked for. */
export function lazyPluginFiles(site: Site): ServerFiles {
  const folder = join(site.root, FOLDER);
  const opened = new Map<string, Opened>();
  let queue: Promise<unknown> = Promise.resolve();

  async function current(file: DeclaredFile): Promise<unknown> {
    const { pages } = site;
    const old = opened.get(file.id);
    if (old?.pages === pages) return old.value;
    opened.delete(file.id);
    await old?.close();
    const name = await updatePluginFile(site, folder, file);
    const value = await file.definition.open(join(folder, name));
    opened.set(file.id, { pages, value, close: () => file.definition.close?.(value) });
    return value;
  }

  return {
    get(id) {
      const file = declaredFiles(site).find((each) => each.id === id) as DeclaredFile;
      const value = queue.then(() => current(file));
      queue = value.catch(() => {});
      return value;
    },
    async close() {
      await queue;
      for (const { close } of opened.values()) await close();
    },
  };
}
