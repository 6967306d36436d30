import type { PluginInfo } from '../../api/settings.ts';
import type { Report } from '../../diagnostics/problem.ts';
import { labelOf } from '../../fields/declaration.ts';
import type { Model } from '../../fields/model.ts';
import type { Plugin } from '../../host/plugins.ts';

/** What `ctx.inventory` says of the plugins, with each plugin's `settings` checked. */
export function describePlugins(plugins: Plugin[], model: Model, report: Report): PluginInfo[] {
  return plugins.map((plugin) => {
    const { handle, kind, definition } = plugin;
    const { name = labelOf(handle), description, version, requires = {} } = definition;
    const settings = model.keys(definition.settings ?? {}, plugin, 'settings', report);
    for (const key of settings.filter((key) => model.typeOf(key).uploads)) {
      report.error(
        plugin,
        `plugin "${handle}": the setting "${key.handle}" cannot hold a file. Store it in an entity.`,
      );
    }
    return { handle, name, description, version, kind, requires, settings };
  });
}
