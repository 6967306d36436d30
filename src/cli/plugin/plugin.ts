import { SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { needsStorage, syncStorage } from '../../server/releases/release.ts';
import { withSite } from '../open-site.ts';
import { listPlugins } from './list.ts';
import { newPlugin } from './new.ts';
import { uninstallPlugin } from './uninstall.ts';

const ACTIONS = ['list', 'new', 'sync', 'uninstall'];

export async function plugin(
  action: string,
  handle: string | undefined,
  { json = false, purge = false }: { json?: boolean; purge?: boolean },
): Promise<void> {
  if (!ACTIONS.includes(action)) throw new SiteError(unknown('action', action, ACTIONS));
  if (action === 'list' || action === 'sync') {
    if (handle !== undefined)
      throw new SiteError(`"precast plugin ${action}" is for all plugins. Leave "${handle}" out.`);
    if (action === 'list') return withSite((site) => listPlugins(site, json));
    await withSite(async (site) => {
      if (needsStorage(site) || site.storage?.exists()) await syncStorage(site);
    });
    return console.log('Every plugin is installed and up to date.');
  }
  if (handle === undefined) throw new SiteError(`Name the plugin: "precast plugin ${action} <handle>".`);
  return action === 'new' ? newPlugin(process.cwd(), handle) : uninstallPlugin(handle, purge);
}
