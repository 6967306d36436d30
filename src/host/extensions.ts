import type { Extensions } from '../api/extensions.ts';
import type { Report } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { describePlugin, type Plugin } from './plugins.ts';

/** For each extension point, what plugins gave it, in load order. */
export type ExtensionTable = Map<string, { handle: string; plugin: Plugin; definition: unknown }[]>;

/** Points that Precast itself reads. */
const CORE_POINTS: (keyof Extensions)[] = [
  'fileProcessors',
  'filePermissions',
  'entityControllers',
  'formContexts',
  'captchas',
  'antiSpam',
  'cacheDrivers',
];

/** Points where any number of plugins may use the same handle. */
const COMBINING = ['entityControllers'];

export function collectExtensions(plugins: Plugin[], report: Report): ExtensionTable {
  const points = [...CORE_POINTS, ...plugins.flatMap(({ definition }) => definition.extensionPoints ?? [])];
  const table: ExtensionTable = new Map(points.map((point) => [point, []]));
  for (const plugin of plugins) {
    for (const [point, given] of Object.entries<object>(plugin.definition.extensions ?? {})) {
      const known = table.get(point);
      if (!known) {
        const remedy = 'If another plugin brings it, name that plugin in "requires".';
        report.error(plugin, `plugin "${plugin.handle}" has an ${unknown('extension point', point, points)} ${remedy}`);
        continue;
      }
      for (const [handle, definition] of Object.entries(given)) {
        const rival = COMBINING.includes(point) ? undefined : known.find((each) => each.handle === handle)?.plugin;
        const both = rival && `${describePlugin(rival)} and ${describePlugin(plugin)}`;
        if (both) report.error(plugin, `${both} both claim "${handle}" in ${point}. Rename one.`);
        known.push({ handle, plugin, definition });
      }
    }
  }
  return table;
}
