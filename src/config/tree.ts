import type { Json } from '../formats/json.ts';
import { isPlainObject, own } from '../formats/json.ts';

/** One file under `config/`, or one plugin's config in a theme. */
export interface ConfigSource {
  file: string;
  layer: 'theme' | 'saved' | 'site' | 'environment';
  /** Where its value goes in the tree: `config/peaks/list.yaml` is at `['peaks', 'list']`. */
  path: string[];
  value: Json;
}

/** Plain JSON with no secret's value and no absolute path, so it can go to workers and into `dist/server/`. */
export interface ConfigFiles {
  /** Weakest first. */
  sources: ConfigSource[];
}

export { hasSecret, revealSecrets } from './variables.ts';

/** Every setting of a site, by namespace. */
export type ConfigTree = Record<string, unknown>;

/** A temporary `set`, or a `clear` when the value is undefined. */
export interface ConfigChange {
  path: string[];
  value: unknown;
}

/** `a::b.c` is `[a, b, c]`. A key without `::` is inside `namespace`, if there is one. */
export function keyPath(key: string, namespace?: string): string[] {
  const path = key.split(/::|\./).filter(Boolean);
  return namespace && !key.includes('::') ? [namespace, ...path] : path;
}

/** What lies at `path`, where an item of a list goes by its index. Inherited members do not count. */
export function valueAt(tree: unknown, path: string[]): unknown {
  return path.reduce<unknown>((value, key) => {
    if (Array.isArray(value)) return isIndex(key) ? value[Number(key)] : undefined;
    return isPlainObject(value) ? own(value, key) : undefined;
  }, tree);
}

/** A copy of `tree` that has `value` at `path`, or nothing there if `value` is undefined. */
export function withValue(tree: unknown, path: string[], value: unknown): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  if (value === undefined && valueAt(tree, path) === undefined) return tree;
  const child = withValue(valueAt(tree, [key]), rest, value);
  if (Array.isArray(tree) && isIndex(key) && Number(key) <= tree.length) return tree.toSpliced(Number(key), 1, child);
  // A computed key makes an own property even when it is `__proto__`, which an assignment would not.
  const copy = { ...(isPlainObject(tree) ? tree : {}), [key]: child };
  if (child === undefined) delete copy[key];
  return copy;
}

/** The layers as one tree, on top of the plugins' `defaults`. Maps merge; anything else replaces. */
export function mergeConfig(files: ConfigFiles, defaults: Record<string, unknown>): ConfigTree {
  const layers = files.sources.map(({ path, value }) => withValue({}, path, value));
  return layers.filter(isPlainObject).reduce(mergeMaps, defaults);
}

/** What `path` reads as after `changes`, given the `value` that it had before them. */
export function applyChanges(value: unknown, path: string[], changes: ConfigChange[]): unknown {
  return changes.reduce((current, change) => {
    const shared = Math.min(path.length, change.path.length);
    if (path.slice(0, shared).some((key, index) => key !== change.path[index])) return current;
    return change.path.length <= path.length
      ? valueAt(change.value, path.slice(shared))
      : withValue(current, change.path.slice(shared), change.value);
  }, value);
}

export function mergeMaps(weak: ConfigTree, strong: ConfigTree): ConfigTree {
  const merged = Object.entries(strong).map(([key, value]) => {
    const below = own(weak, key);
    return [key, isPlainObject(below) && isPlainObject(value) ? mergeMaps(below, value) : value];
  });
  return { ...weak, ...Object.fromEntries(merged) };
}

function isIndex(key: string): boolean {
  return /^(0|[1-9]\d*)$/.test(key);
}
