import type { Plugin as VitePlugin } from 'vite';
import type { Settings } from '../../../config/settings/settings.ts';
import { Report } from '../../../diagnostics/problem.ts';
import { isPlainObject } from '../../../formats/json.ts';
import { loadPlugins, type Plugin, type PluginSource } from '../../../host/plugins.ts';
import { callHook, describeValue, type HookHost, hookError, withinTime } from '../../../render/hooks/call-hook.ts';
import { importFromSite } from '../../bundler/import-from-site.ts';
import type { PluginCode } from '../../plugins/code.ts';

/** The Vite plugins that a site's plugins give. */
export interface PluginTools {
  /** Changes with their code. */
  stamp: string;
  /** Each with the plugin that gave it. It throws a `SiteError` that names one that fails. */
  create(): Promise<Map<VitePlugin, Plugin>>;
}

/** As in Vite's own `plugins`, an item may be a list, a promise or false. */
async function flatten(given: unknown): Promise<unknown[]> {
  const item = await given;
  if (Array.isArray(item)) return (await Promise.all(item.map(flatten))).flat();
  return item ? [item] : [];
}

type Handler = (this: unknown, ...args: unknown[]) => unknown;

/** A copy whose hooks have a time limit. Vite says whose hook threw only for some of them, so each says so itself. */
function guarded(host: HookHost, plugin: Plugin, given: VitePlugin): VitePlugin {
  const signed = (error: unknown): never => {
    if (error instanceof Error) Reflect.set(error, 'plugin', Reflect.get(error, 'plugin') ?? given.name);
    throw error;
  };
  const guard = (key: string, handler: Handler): Handler =>
    function (...args) {
      try {
        const result = handler.apply(this, args);
        const hook = { plugin, name: `${key} of the Vite plugin "${given.name}"` };
        return result instanceof Promise ? withinTime(host, hook, result.catch(signed)) : result;
      } catch (error) {
        return signed(error);
      }
    };
  const members = Object.entries(given).map(([key, member]) => {
    if (key === 'api') return [key, member];
    if (typeof member?.handler === 'function') return [key, { ...member, handler: guard(key, member.handler) }];
    return [key, typeof member === 'function' ? guard(key, member) : member];
  });
  return Object.fromEntries(members);
}

async function vitePluginsOf(host: HookHost, plugin: Plugin): Promise<VitePlugin[]> {
  const hook = { plugin, name: 'vite' };
  const load = (name: string) => importFromSite(host.root, name);
  const items = (await callHook(host, hook, () => flatten(plugin.definition.vite?.({ load })))) as unknown[];
  const wrong = items.find((item) => !isPlainObject(item) || typeof item.name !== 'string');
  if (wrong)
    throw hookError(
      hook,
      `gave ${describeValue(wrong)} that is no Vite plugin. Return a list of them, each with a name.`,
    );
  return items.map((item) => guarded(host, plugin, item as VitePlugin));
}

/** Undefined if no plugin has a `vite`. */
export async function findPluginTools(
  root: string,
  settings: Settings,
  sources: PluginSource[],
  code: PluginCode | undefined,
): Promise<PluginTools | undefined> {
  if (!code) return undefined;
  // What is wrong with them is reported when the site is opened.
  const givers = (await loadPlugins(sources, root, code.folder, new Report())).filter(
    ({ definition }) => definition.vite,
  );
  if (givers.length === 0) return undefined;
  const host: HookHost = { root, settings, building: true, caches: { stalledHooks: new Map() } };
  return {
    stamp: code.hash,
    async create() {
      const owners = new Map<VitePlugin, Plugin>();
      for (const plugin of givers) for (const made of await vitePluginsOf(host, plugin)) owners.set(made, plugin);
      return owners;
    },
  };
}
