import { resolve } from 'node:path';
import { jsonLines, type LogSink } from '../diagnostics/log.ts';
import { createApp } from './app.ts';
import { startBackgroundTasks } from './background/tasks.ts';
import { followReleases } from './releases/releases.ts';

export interface AppOptions {
  /** The folder that holds `dist/` and `storage/`. The working folder by default. */
  root?: string;
  /** Takes each line of the log. By default they go to standard output as JSON. */
  log?: LogSink;
}

/** Fits wherever Express middleware or a listener of `node:http` does. */
export interface App {
  // biome-ignore lint/suspicious/noExplicitAny: Express's request and response
  (req: any, res: any, next?: (error?: unknown) => void): void;
  close(): Promise<void>;
}

/**
 * A built site as an Express app. Like `precast serve` it follows new builds, delivers mail and reads the bans, until
 * it is closed. It answers every request that reaches it, so mount it last.
 * @example const site = await openApp({ root: '/srv/club' }); app.use(site);
 */
export async function openApp({
  root = process.cwd(),
  log = jsonLines((line) => process.stdout.write(line)),
}: AppOptions = {}): Promise<App> {
  const releases = await followReleases(resolve(root), log);
  const stopBackgroundTasks = startBackgroundTasks(releases, log);
  let closing: Promise<void> | undefined;
  return Object.assign(createApp(releases, log).express, {
    close: () => (closing ??= stopBackgroundTasks().then(releases.close)),
  });
}
