import { join } from 'node:path';
import type { LogSink } from '../diagnostics/log.ts';
import { Report } from '../diagnostics/problem.ts';
import { openSite } from '../render/site/site.ts';
import { attachStorage, type Release } from '../server/releases/release.ts';
import { listContent } from './sources/content-files.ts';
import { checkIsSite, readSite } from './sources/read-site.ts';
import { loadState } from './state/state.ts';
import { sourceReader } from './threads/tasks.ts';

/** The plugins and settings as they are now, with the details of the last build's pages, and nothing rendered. */
export async function openUnbuilt(root: string, log: LogSink): Promise<Release> {
  checkIsSite(root);
  const report = new Report();
  const { snapshot } = await readSite(root, listContent(root), report);
  const cacheFolder = join(root, 'storage/cache');
  const site = await openSite(
    snapshot,
    { mode: 'command', root, log, cacheFolder, readBody: () => undefined, readFile: sourceReader(root) },
    report,
  );
  report.stopOnErrors();
  site.setPages(loadState(root).sources.flatMap(({ entry }) => (entry.body ? entry : [])));
  attachStorage(site);
  return { site, prebuilt: () => undefined, close: async () => site.storage?.close() };
}
