import { Report } from '../../diagnostics/problem.ts';
import { loadPlugins } from '../../host/plugins.ts';
import type { Declaration, Snapshot } from '../../render/site/snapshot.ts';
import type { LayerFolder } from '../sources/layers.ts';

/** What plugins declare in their `cif` files. Only a site that has one loads the XML parser. */
export async function readPluginCif(
  root: string,
  site: Pick<Snapshot, 'plugins' | 'code' | 'declarations'>,
  folders: LayerFolder[],
  report: Report,
): Promise<Declaration[]> {
  if (site.plugins.every(({ kind }) => kind === 'builtin')) return [];
  // What is wrong with a plugin is reported when the site is opened.
  const plugins = await loadPlugins(site.plugins, root, site.code, new Report());
  if (!plugins.some(({ definition }) => definition.cif?.length)) return [];
  const { readCifFiles } = await import('../cif/plugin-files.ts');
  return readCifFiles(plugins, folders, site.declarations, report);
}
