import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { switchPlugin } from '../../config/switch-plugin.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { own } from '../../formats/json.ts';
import { SYSTEM } from '../../host/installation.ts';
import type { Plugin } from '../../host/plugins.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { Site } from '../../render/site/site.ts';
import { purgePlugin } from '../../server/releases/plugin-steps.ts';
import { withSite } from '../open-site.ts';
import { installedIn } from './list.ts';

function checkIsUnneeded(site: Registry, { handle }: Plugin): void {
  if (handle === SYSTEM) throw new SiteError(`plugin "${SYSTEM}" is part of every site, and cannot be uninstalled.`);
  const needing = site.plugins.filter(({ definition }) => own(definition.requires, handle) !== undefined);
  if (needing.length === 0) return;
  const names = needing.map((plugin) => `"${plugin.handle}"`).join(', ');
  throw new SiteError(`plugin "${handle}" is required by ${names}. Uninstall ${names} first.`);
}

async function uninstall(site: Site, plugin: Plugin, purge: boolean): Promise<void> {
  checkIsUnneeded(site, plugin);
  const { root, storage } = site;
  // A host has only dist/, whose plugins no file there can switch off.
  const hasSources = ['content', 'plugins'].some((folder) => existsSync(join(root, folder)));
  if (!hasSources && !purge) throw new SiteError("Only a build is here. Uninstall the plugin in the site's sources.");
  // This comes first, since it can be taken back and a purge cannot.
  const file = hasSources && switchPlugin(root, plugin.name, false);
  try {
    if (purge && storage?.exists()) await storage.unfitted((connection) => purgePlugin(site, connection, plugin));
  } catch (error) {
    if (file) switchPlugin(root, plugin.name, true);
    throw error;
  }
  if (file) console.log(`Switched "${plugin.handle}" off in ${file}.`);
  console.log(purge ? 'Its data is deleted.' : 'Its data is kept. To delete that too, run this again with --purge.');
  console.log('A server has the plugin until the next "precast build".');
}

/** The name under which a plugin that left data behind is switched off. */
async function nameWhileOff(site: Site, handle: string): Promise<string> {
  const installed = await installedIn(site);
  const name = installed.get(handle)?.source ?? handle;
  if (own(site.settings.plugins, name) === false) return name;
  if (installed.has(handle)) {
    throw new SiteError(
      `plugin "${handle}" is gone, and its data is kept. To delete that, put it back and use --purge.`,
    );
  }
  throw new SiteError(unknown('plugin', handle, [...site.plugins.map((plugin) => plugin.handle), ...installed.keys()]));
}

export async function uninstallPlugin(handle: string, purge: boolean): Promise<void> {
  const offAs = await withSite(async (site) => {
    const plugin = site.plugins.find((each) => each.handle === handle || each.name === handle);
    return plugin ? void (await uninstall(site, plugin, purge)) : nameWhileOff(site, handle);
  });
  if (offAs === undefined) return;
  if (!purge) return console.log(`Plugin "${handle}" is off already. To delete its data, add --purge.`);
  // Only the plugin's own code knows its tables and entities, so it is loaded once more.
  switchPlugin(process.cwd(), offAs, true);
  try {
    await withSite((site) => uninstall(site, site.plugins.find(({ name }) => name === offAs) as Plugin, true));
  } finally {
    switchPlugin(process.cwd(), offAs, false);
  }
}
