import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { PluginDefinition } from '../api/plugin.ts';
import { placeOfError } from '../diagnostics/code-place.ts';
import { messageOf, type Place, type Report } from '../diagnostics/problem.ts';
import { lineOfKey } from '../formats/data/key-line.ts';
import { kindOf } from '../formats/files/list-files.ts';
import { isPlainObject } from '../formats/json.ts';
import { BUILTIN_FOLDER, loadPublicApi } from './installation.ts';
import { inLoadOrder } from './plugin-order.ts';
import { pluginShape } from './plugin-shape.ts';

/** Where a plugin's code is. Plain JSON, so that workers and the server can load the same plugins. */
export interface PluginSource {
  /** The built-in's handle, the folder's name or the package's name. */
  name: string;
  kind: 'builtin' | 'folder' | 'package';
  /** How messages name it: `plugins/peaks/index.ts`. */
  file: string;
  /** Its entry in the folder of bundled code. Built-ins have none. */
  module?: string;
}

export interface Plugin extends PluginSource {
  handle: string;
  definition: PluginDefinition;
}

/** Names a plugin beside another, so that a message about two leads to both. */
export function describePlugin(plugin: Pick<Plugin, 'handle' | 'file'>): string {
  return `plugin "${plugin.handle}" (${plugin.file})`;
}

/** The line of a dotted key in a plugin's entry file, or of the nearest key above it. Object literals look like YAML. */
export function placeIn(root: string, { file }: PluginSource, at: string): Place {
  if (kindOf(join(root, file)) !== 'file') return { file };
  return { file, line: lineOfKey(readFileSync(join(root, file), 'utf8'), at.replace(/\[\d+\]/g, '').split('.')) };
}

async function loadPlugin(source: PluginSource, root: string, code: string, report: Report): Promise<Plugin[]> {
  // It did not compile, which has been reported.
  if (source.kind !== 'builtin' && !source.module) return [];
  const label = `plugin "${source.name}"`;
  const path = source.module ? join(root, code, source.module) : join(BUILTIN_FOLDER, source.name, 'index.js');
  let exported: unknown;
  try {
    exported = (await import(pathToFileURL(path).href)).default;
  } catch (error) {
    report.error(
      { file: source.file, ...placeOfError(error, root) },
      `${label} threw while loading: ${messageOf(error)}`,
    );
    return [];
  }
  // Compiled CommonJS keeps its default export one level down.
  if (isPlainObject(exported) && !('handle' in exported) && 'default' in exported) exported = exported.default;
  if (!isPlainObject(exported)) {
    report.error(source, `${label} exports no plugin. Write: export default definePlugin({ handle, version }).`);
    return [];
  }
  const before = report.errors.length;
  pluginShape(exported, '', (message, at) => report.error(placeIn(root, source, at), `${label}: ${message}`));
  if (report.errors.length > before) return [];

  const definition = exported as unknown as PluginDefinition;
  if (source.kind === 'folder' && definition.handle !== source.name) {
    report.error(
      source,
      `the folder "${source.name}" differs from its plugin's handle "${definition.handle}". Rename one.`,
    );
  }
  if (['precast', 'site', 'cache'].includes(definition.handle)) {
    report.error(source, `the handle "${definition.handle}" is reserved for Precast's own settings. Choose another.`);
  }
  return [{ ...source, handle: definition.handle, definition }];
}

/** Imports and checks plugins, and gives them in load order. `code` is the bundle's folder, from `root`. */
export async function loadPlugins(
  sources: PluginSource[],
  root: string,
  code: string,
  report: Report,
): Promise<Plugin[]> {
  // Bundled plugins take 'precast' from here, so they get the running copy wherever the site is.
  Reflect.set(globalThis, Symbol.for('precast'), await loadPublicApi());

  const byHandle = new Map<string, Plugin>();
  const broken = new Set<string>();
  for (const source of sources) {
    const [plugin] = await loadPlugin(source, root, code, report);
    const rival = plugin && byHandle.get(plugin.handle);
    if (!plugin) broken.add(source.name);
    else if (!rival) byHandle.set(plugin.handle, plugin);
    else {
      const both = `"${rival.name}" (${rival.file}) and "${plugin.name}" (${plugin.file})`;
      report.error(source, `two plugins claim the handle "${plugin.handle}": ${both}. Rename or remove one.`);
    }
  }
  return inLoadOrder(byHandle, broken, report);
}
