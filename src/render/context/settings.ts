import type { Key } from '../../api/fields.ts';
import type { StoredSettings } from '../../api/settings.ts';
import { isSecretName } from '../../config/secrets.ts';
import {
  type ConfigTree,
  hasSecret,
  keyPath,
  mergeMaps,
  revealSecrets,
  valueAt,
  withValue,
} from '../../config/tree.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { InvalidValue } from '../../fields/invalid-value.ts';
import { explain } from '../../fields/values.ts';
import { isPlainObject, type Json } from '../../formats/json.ts';
import type { Storage } from '../../storage/storage.ts';
import type { Frame } from '../reads/frame.ts';
import type { Registry } from '../site/registry.ts';
import type { Services } from '../site/services.ts';
import { versionOf } from '../site/services.ts';
import { changeForRun, readChanged } from './config.ts';

/** Keeps a render's changes to settings apart from those to config. No key can spell it. */
const APART = '::';

export function declaredSettings(site: Registry, namespace: string | undefined): Key[] {
  return site.pluginInfo.find(({ handle }) => handle === namespace)?.settings ?? [];
}

export function isSecretSetting(site: Registry, path: string[]): boolean {
  const key = declaredSettings(site, path[0]).find(({ handle }) => handle === path[1]);
  if (key?.lineage.includes('password')) return true;
  return (!key || key.lineage.some((type) => type.startsWith('text'))) && path.slice(1).some(isSecretName);
}

function toJson(name: string, value: unknown): Json {
  try {
    return JSON.parse(JSON.stringify(value));
  } catch (cause) {
    throw new SiteError(`cannot save "${name}": a setting holds only what JSON can.`, { cause });
  }
}

/** What to store for `value` at `path`, with declared settings checked. Throws `InvalidValue`. */
export function storedForm(site: Registry, path: string[], value: unknown): Json | undefined {
  const [namespace = '', handle, ...deeper] = path;
  const name = `${namespace}::${path.slice(1).join('.')}`;
  if (!/^[a-z\d][\w-]*$/i.test(namespace) || (!handle && value !== undefined && !isPlainObject(value))) {
    throw new SiteError(`cannot save "${name}". A key is a namespace and a name in it, as in "peaks::perPage".`);
  }
  if (value === undefined) return undefined;
  if (!handle) {
    const items = Object.entries(value as ConfigTree).map(([key, item]) => [
      key,
      storedForm(site, [namespace, key], item),
    ]);
    return toJson(name, Object.fromEntries(items));
  }
  const key = declaredSettings(site, namespace).find((each) => each.handle === handle);
  if (!key) return toJson(name, value);
  if (deeper.length > 0) throw new SiteError(`cannot save "${name}". Save "${namespace}::${handle}" as a whole.`);
  const { values, refusals } = site.model.check([key], { [handle]: value });
  if (refusals[0]) throw new InvalidValue(`${handle} ${refusals[0].reason}`);
  return site.model.store(key, values[handle]);
}

/** A stored value can stop fitting when its plugin changes the field, and the site should not go down for that. */
function declaredValue(site: Registry & Services, key: Key, written: unknown): unknown {
  const { values, refusals } = site.model.check([key], { [key.handle]: written }, () => true);
  if (!refusals[0] || written === undefined) return values[key.handle];
  const refusal = explain({ ...refusals[0], input: undefined });
  site.log('warn', `the setting ${key.owner}::${refusal}, so its default is used.`);
  return declaredValue(site, key, undefined);
}

/** What `path` reads as. Only the files' secrets are revealed: whoever can store a setting may not read those. */
function resolve(frame: Frame, stored: ConfigTree, path: string[]): unknown {
  const { site } = frame;
  const top = path.slice(0, 2);
  frame.read(`config:${JSON.stringify(top)}`);
  const [configured, saved] = [valueAt(site.config, path), valueAt(stored, path)];
  const isHidden = saved !== undefined && !isPlainObject(saved);
  let files = site.config;
  if (!isHidden && hasSecret(configured)) {
    frame.readStored(`secret:${path.join('.')}`, versionOf(site, 'secret:'));
    files = withValue(files, path, revealSecrets(configured, process.env)) as ConfigTree;
  }
  const only = (tree: ConfigTree): ConfigTree => withValue({}, top, valueAt(tree, top)) as ConfigTree;
  let tree: unknown = structuredClone(mergeMaps(only(files), only(stored)));
  for (const key of declaredSettings(site, path[0]).filter(({ handle }) => handle === (path[1] ?? handle))) {
    const at = [key.owner, key.handle];
    const value = valueAt(stored, at);
    tree = withValue(
      tree,
      at,
      declaredValue(site, key, structuredClone(value === undefined ? valueAt(tree, at) : value) ?? undefined),
    );
  }
  return valueAt(tree, path);
}

/** `ctx.settings`, where `namespace` is the handle of the plugin that asks. */
export function storedSettingsOf(frame: Frame, namespace: string | undefined): StoredSettings {
  const { site } = frame;

  function storedTree(): ConfigTree {
    const { stamp = '', tree = {} } = site.storage?.settings.copy() ?? {};
    frame.readStored('settings', stamp);
    return tree;
  }

  function read(key: string): unknown {
    const path = keyPath(key, namespace);
    return readChanged(frame, [APART, ...path], resolve(frame, storedTree(), path));
  }

  const set = (key: string, value: unknown): void => changeForRun(frame, [APART, ...keyPath(key, namespace)], value);

  return {
    get<T>(key: string, fallback?: T): T {
      const value = read(key);
      return (value === undefined ? fallback : value) as T;
    },
    has: (key) => read(key) !== undefined,
    set,
    clear: (key) => set(key, undefined),
    isSecret: (key) => isSecretSetting(site, keyPath(key, namespace)),
    save(key, value) {
      const [path, tree] = [keyPath(key, namespace), storedTree()];
      const stored = storedForm(site, path, value);
      // The copy changes only on commit, and whoever saves should read the new value before that.
      set(key, resolve(frame, withValue(tree, path, stored) as ConfigTree, path));
      return (site.storage as Storage).settings.save(path, stored);
    },
  };
}
