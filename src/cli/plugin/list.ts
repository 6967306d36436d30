import type { Plugin } from '../../host/plugins.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { Services } from '../../render/site/services.ts';
import { isOlderThanData, pendingSteps } from '../../server/releases/plugin-steps.ts';
import { type Installed, readInstalled } from '../../storage/plugins/installed.ts';
import { table } from '../terminal.ts';

export async function installedIn({ storage }: Services): Promise<Installed> {
  return storage?.exists() ? storage.unfitted(readInstalled) : new Map();
}

function statusOf(plugin: Plugin, stored: string | undefined): string {
  if (isOlderThanData(plugin, stored)) return 'refused: older than its data';
  const steps = pendingSteps(plugin, stored).map(({ name }) => name);
  return steps.length > 0 ? `pending: ${steps.join(', ')}` : 'on';
}

/** The plugins that are on, in load order, and then those of which only data is left. */
export async function listPlugins(site: Registry & Services, json: boolean): Promise<void> {
  const installed = await installedIn(site);
  const on = site.plugins.map((plugin) => {
    const { handle, kind, definition } = plugin;
    const stored = installed.get(handle)?.version;
    return { handle, version: definition.version, installed: stored ?? null, kind, status: statusOf(plugin, stored) };
  });
  const off = [...installed.values()]
    .filter(({ handle }) => !on.some((plugin) => plugin.handle === handle))
    .map(({ handle, version }) => ({
      handle,
      version: null,
      installed: version,
      kind: null,
      status: 'off, data kept',
    }));
  const rows = [...on, ...off];
  const cells = rows.map((row) => Object.values(row).map((cell) => cell ?? '-'));
  const head = ['Plugin', 'Version', 'Installed', 'Kind', 'Status'];
  console.log(json ? JSON.stringify(rows, undefined, 2) : table([head, ...cells]));
}
