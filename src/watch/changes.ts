import { readdirSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { isLitter } from '../build/sources/content-files.ts';
import type { LogSink } from '../diagnostics/log.ts';
import { messageOf } from '../diagnostics/problem.ts';

/** File times come from a clock that lags by up to a tick, in milliseconds. */
const TICK = 20;

function isSource(path: string): boolean {
  if (/^\.env(\.|$)/.test(path)) return true;
  if (/^(dist|storage)(\/|$)/.test(path)) return false;
  return !path.split('/').some((_, index, names) => isLitter(names.slice(0, index + 1).join('/')));
}

/**
 * Reports each file or folder of the site that may have changed since the time `since`, by its path from `root`. Gives
 * the function that stops this.
 */
export async function watchSite(
  root: string,
  since: number,
  changed: (path: string) => void,
  log: LogSink,
): Promise<() => Promise<void>> {
  const { watch } = await import('chokidar');
  const pathOf = (file: string): string => relative(root, file).replaceAll(sep, '/');
  const notice = (file: string): void => {
    const path = pathOf(file);
    if (path !== '' && isSource(path)) changed(path);
  };
  const watcher = watch(root, { ignoreInitial: true, atomic: false, ignored: (file) => !isSource(pathOf(file)) });
  watcher.on('all', (_, file) => notice(file));
  // These come at once, and none is dropped for following closely on another.
  watcher.on('raw', (_, name, details) => {
    const { watchedPath } = Object(details);
    if (watchedPath && name) notice(join(watchedPath, name));
  });
  watcher.on('error', (error) =>
    log('warn', `some edits may not show: ${messageOf(error)}. Set CHOKIDAR_USEPOLLING=1 to watch in another way.`),
  );
  watcher.once('ready', () => {
    // What was saved while the site was being read, and the watchers set up.
    const folders = Object.keys(watcher.getWatched()).filter((folder) => !pathOf(folder).startsWith('..'));
    for (const folder of folders) for (const file of changedIn(folder, since - TICK)) notice(file);
  });
  return () => watcher.close();
}

function changedIn(folder: string, since: number): string[] {
  try {
    const files = [folder, ...readdirSync(folder).map((name) => folder + sep + name)];
    return files.filter((file) => (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity) >= since);
  } catch {
    return [folder];
  }
}
