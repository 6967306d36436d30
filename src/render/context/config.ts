import type { Config } from '../../api/services.ts';
import { loadConfig, saveConfig } from '../../config/files.ts';
import { applyChanges, hasSecret, keyPath, revealSecrets, valueAt } from '../../config/tree.ts';
import { Report, SiteError } from '../../diagnostics/problem.ts';
import type { Frame, Run } from '../reads/frame.ts';
import { versionOf } from '../site/services.ts';

function overlap(a: string[], b: string[]): boolean {
  return a.every((part, index) => index >= b.length || part === b[index]);
}

/** Whether any of these inputs is a setting that this render has changed for itself. */
export function readsChangedConfig({ configChanges }: Run, inputs: Iterable<string>): boolean {
  return configChanges.some(({ path }) =>
    [...inputs].some((input) => input.startsWith('config:') && overlap(path, JSON.parse(input.slice(7)))),
  );
}

/** Records a read of `path`, and gives its `value` as this render has changed it. */
export function readChanged(frame: Frame, path: string[], value: unknown): unknown {
  frame.read(`config:${JSON.stringify(path)}`);
  const changes = frame.run.configChanges.filter((change) => overlap(change.path, path));
  for (const change of changes) {
    frame.readLocal();
    if (change.reads !== frame.reads) frame.replay(change.reads);
  }
  return applyChanges(value, path, changes);
}

export function changeForRun(frame: Frame, path: string[], value: unknown): void {
  frame.readLocal();
  frame.run.configChanges.push({ path, value, reads: frame.reads });
}

/** `ctx.config`, where `namespace` is the handle of the plugin that asks. */
export function configOf(frame: Frame, namespace: string | undefined): Config {
  const { site } = frame;

  function read(key: string): unknown {
    const path = keyPath(key, namespace);
    return readChanged(frame, path, structuredClone(valueAt(site.config, path)));
  }

  const change = (key: string, value: unknown): void => changeForRun(frame, keyPath(key, namespace), value);

  return {
    get<T>(key: string, fallback?: T): T {
      const value = read(key);
      if (!hasSecret(value)) return (value === undefined ? fallback : value) as T;
      frame.readStored(`secret:${key}`, versionOf(site, 'secret:'));
      return revealSecrets(value, process.env) as T;
    },
    has: (key) => read(key) !== undefined,
    set: change,
    clear: (key) => change(key, undefined),
    save(key, value) {
      if (site.mode === 'serve') throw new SiteError(`a running site cannot save "${key}" to its config files.`);
      // Read again: the files may have changed since the build that a command works on.
      saveConfig(site.root, loadConfig(site.root, process.env, new Report()), keyPath(key, namespace), value);
      change(key, value);
    },
  };
}
