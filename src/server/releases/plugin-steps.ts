import compare from 'semver/functions/compare.js';
import type { Context } from '../../api/context.ts';
import { placeOfError } from '../../diagnostics/code-place.ts';
import { messageOf, SiteError } from '../../diagnostics/problem.ts';
import type { Plugin } from '../../host/plugins.ts';
import { contextOf } from '../../render/context/context.ts';
import { Frame, Run, wholeSite } from '../../render/reads/frame.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { Site } from '../../render/site/site.ts';
import type { Connection } from '../../storage/database/connection.ts';
import { retryWhileBusy } from '../../storage/database/lock.ts';
import { fitEntries } from '../../storage/entries/schema.ts';
import { erasePlugin, type Installed, inTurn, readInstalled, recordVersion } from '../../storage/plugins/installed.ts';

interface PluginStep {
  plugin: Plugin;
  /** For messages: `upgrade step 1.2.0`. */
  name: string;
  /** What the plugin's data is at afterwards. */
  version: string;
  run(ctx: Context): unknown;
}

export function isOlderThanData({ definition }: Plugin, stored: string | undefined): boolean {
  return stored !== undefined && compare(definition.version, stored) < 0;
}

/** What takes a plugin's data from the `stored` version to the plugin's. A step for a later version waits for it. */
export function pendingSteps(plugin: Plugin, stored: string | undefined): PluginStep[] {
  const { version, install, upgrades = {} } = plugin.definition;
  if (stored === undefined) return install ? [{ plugin, name: 'install', version, run: install }] : [];
  return Object.entries(upgrades)
    .filter(([step]) => compare(step, stored) > 0 && compare(step, version) <= 0)
    .sort(([a], [b]) => compare(a, b))
    .map(([step, run]) => ({ plugin, name: `upgrade step ${step}`, version: step, run }));
}

/** Throws for plugins that are older than their data. */
function stepsOf(plugins: Plugin[], installed: Installed): PluginStep[] {
  const storedOf = ({ handle }: Plugin): string | undefined => installed.get(handle)?.version;
  const problems = plugins
    .filter((plugin) => isOlderThanData(plugin, storedOf(plugin)))
    .map((plugin) => ({
      file: plugin.file,
      message:
        `plugin "${plugin.handle}" is version ${plugin.definition.version}, which is older than its stored data ` +
        `(${storedOf(plugin)}). Use ${storedOf(plugin)} or later, or restore a backup from before the upgrade.`,
    }));
  if (problems.length > 0) throw new SiteError(problems);
  return plugins.flatMap((plugin) => pendingSteps(plugin, storedOf(plugin)));
}

async function runStep(site: Site, { plugin, name, run }: Omit<PluginStep, 'version'>): Promise<void> {
  try {
    await run(contextOf(new Frame(new Run(site, wholeSite())), plugin.handle));
  } catch (cause) {
    const failure = `plugin "${plugin.handle}" failed in its ${name}: ${messageOf(cause).replace(/\.$/, '')}`;
    const message = `${failure}. The step's changes were undone. Correct it, and it runs again.`;
    throw new SiteError({ file: plugin.file, ...placeOfError(cause, site.root), message }, { cause });
  }
}

/** Throws if stored entries cannot be fitted to the build's fields, and changes none either way. */
async function rehearseFitting(connection: Connection, { model }: Registry): Promise<void> {
  const rollBack = new Error('a rehearsal');
  await inTurn(connection, async () => {
    await fitEntries(connection, model);
    throw rollBack;
  }).catch((error: unknown) => {
    if (error !== rollBack) throw error;
  });
}

/**
 * Runs each pending install and upgrade step in a transaction of its own. All that can refuse the build without them
 * is tried first, and entries are fitted last, so that a refused build leaves nothing but the steps that it finished.
 */
export async function runPendingSteps(site: Site, connection: Connection): Promise<void> {
  const { plugins, model } = site;
  await site.storage?.settings.refresh();
  const unrecorded = (installed: Installed): Plugin[] =>
    plugins.filter(({ handle, definition }) => installed.get(handle)?.version !== definition.version);
  const atFirst = await readInstalled(connection);
  if (stepsOf(plugins, atFirst).length > 0) await rehearseFitting(connection, site);
  // Outside a transaction, where it can let other writes pass.
  else await retryWhileBusy(() => fitEntries(connection, model));
  if (unrecorded(atFirst).length === 0) return;

  const takeStep = (): Promise<PluginStep | undefined> =>
    inTurn(connection, async (installed) => {
      // Worked out again each time, since another server may have taken the step meanwhile.
      const [step] = stepsOf(plugins, installed);
      if (step) {
        await runStep(site, step);
        await recordVersion(connection, step.plugin, step.version);
      } else {
        await fitEntries(connection, model);
        for (const plugin of unrecorded(installed)) await recordVersion(connection, plugin, plugin.definition.version);
      }
      return step;
    });
  for (let step = await takeStep(); step; step = await takeStep()) {
    site.log('info', `ran the ${step.name} of plugin "${step.plugin.handle}"`);
  }
}

/** Runs the plugin's `uninstall` and deletes what Precast stores for it, all or nothing. */
export async function purgePlugin(site: Site, connection: Connection, plugin: Plugin): Promise<void> {
  const { uninstall } = plugin.definition;
  await inTurn(connection, async (installed) => {
    if (uninstall && installed.has(plugin.handle)) await runStep(site, { plugin, name: 'uninstall', run: uninstall });
    await erasePlugin(connection, site.model, plugin);
    await site.storage?.settings.save([plugin.handle], undefined);
  });
}
