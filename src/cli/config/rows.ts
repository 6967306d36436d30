import type { ConfigSource } from '../../config/tree.ts';
import { type ConfigTree, mergeMaps, valueAt, withValue } from '../../config/tree.ts';
import { mapStrings } from '../../config/variables.ts';
import { isPlainObject } from '../../formats/json.ts';
import { isSecretSetting } from '../../render/context/settings.ts';
import type { Site } from '../../render/site/site.ts';
import { OWN_NAMESPACE } from '../../storage/cache/clears.ts';

interface Layer {
  layer: 'default' | ConfigSource['layer'] | 'stored';
  file?: string;
  tree: ConfigTree;
}

export interface ConfigRow extends Omit<Layer, 'tree'> {
  key: string;
  value: unknown;
}

const HIDDEN = '(hidden)';

export function keyOf([namespace = '', ...inside]: string[]): string {
  return inside.length > 0 ? `${namespace}::${inside.join('.')}` : namespace;
}

/** Weakest first. */
function layersOf(site: Site): Layer[] {
  const { title, lang, timezone, theme } = site.settings;
  const defaults: ConfigTree[] = [
    { site: { title, lang, timezone, theme } },
    ...site.pluginInfo.map(({ handle, settings }) => ({
      [handle]: Object.fromEntries(settings.map((key) => [key.handle, key.default ?? null])),
    })),
    ...site.plugins.map(({ handle, definition }) => ({ [handle]: definition.config ?? {} })),
  ];
  return [
    { layer: 'default', tree: defaults.reduce(mergeMaps) },
    ...site.snapshot.config.sources.map(({ layer, file, path, value }) => ({
      layer,
      file,
      tree: withValue({}, path, value) as ConfigTree,
    })),
    { layer: 'stored', tree: withValue(site.storage?.settings.copy().tree, [OWN_NAMESPACE], undefined) as ConfigTree },
  ];
}

function leavesOf(value: unknown, path: string[]): string[][] {
  if (!isPlainObject(value)) return value === undefined ? [] : [path];
  const names = Object.keys(value).sort();
  return names.length === 0 && path.length > 1
    ? [path]
    : names.flatMap((name) => leavesOf(value[name], [...path, name]));
}

/** A `${secret:NAME}` only names a secret, so it stays. */
function withoutSecrets(site: Site, path: string[], value: unknown): unknown {
  const hide = (text: string, at: string[]): string => {
    if (/^(\$\{secret:\w+\})?$/.test(text)) return text;
    return isSecretSetting(site, at) ? HIDDEN : text.replace(/(?<=:\/\/[^:/@\s]*:)[^/\s]+(?=@)/g, HIDDEN);
  };
  return typeof value === 'number' && isSecretSetting(site, path) ? HIDDEN : mapStrings(value, hide, path);
}

/** Each value at or below `path`, with the layer that it came from. */
export function configRows(site: Site, path: string[]): ConfigRow[] {
  const layers = layersOf(site).filter(({ tree }) => isPlainObject(tree));
  const merged = layers.map(({ tree }) => tree).reduce(mergeMaps);
  return leavesOf(valueAt(merged, path), path).map((leaf) => {
    const { layer, file } = layers.findLast(({ tree }) => valueAt(tree, leaf) !== undefined) as Layer;
    return { key: keyOf(leaf), value: withoutSecrets(site, leaf, valueAt(merged, leaf)), layer, file };
  });
}
