import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../diagnostics/problem.ts';
import type { Plugin } from '../../host/plugins.ts';
import { contextOf } from '../../render/context/context.ts';
import { Frame, Run, wholeSite } from '../../render/reads/frame.ts';
import type { Site } from '../../render/site/site.ts';
import { type Intervals, intervalsSetBy } from './intervals.ts';

/** Seconds after which a listener is named for holding the server up. */
const PATIENCE = 5;

/** Never fails: the other plugins, and the site, go on without this one. */
async function tell(site: Site, { handle, definition }: Plugin, event: 'start' | 'stop'): Promise<void> {
  try {
    await definition.on?.[event]?.(contextOf(new Frame(new Run(site, wholeSite())), handle), { mode: 'serve' });
  } catch (error) {
    const message = `plugin "${handle}" failed in its listener for "${event}": ${messageOf(error)}`;
    site.log('error', message, { plugin: handle, event, error });
  }
}

async function endsInTime(work: Promise<void>): Promise<boolean> {
  const ended = new AbortController();
  const late = sleep(PATIENCE * 1000, false, { signal: ended.signal });
  return Promise.race([work.then(() => true), late]).finally(() => ended.abort());
}

export const listenersOf = ({ plugins }: Site, event: 'start' | 'stop'): Plugin[] =>
  plugins.filter(({ definition }) => definition.on?.[event]);

/** A slow listener is waited for, since its plugin may not work without it. */
async function startPlugin(site: Site, plugin: Plugin): Promise<void> {
  const starting = tell(site, plugin, 'start');
  if (await endsInTime(starting)) return;
  const message = `plugin "${plugin.handle}" has been in its listener for "start" for ${PATIENCE} s`;
  site.log('warn', `${message}. The build is served once that ends.`, { plugin: plugin.handle, event: 'start' });
  await starting;
}

/** Gives the intervals that were set by plugins with no `stop`. */
export async function startPlugins(site: Site): Promise<Intervals> {
  const intervals: Intervals = new Map();
  for (const plugin of listenersOf(site, 'start')) {
    const start = (): Promise<void> => startPlugin(site, plugin);
    if (plugin.kind === 'builtin' || plugin.definition.on?.stop) await start();
    else intervals.set(plugin.handle, await intervalsSetBy(site.root, start));
  }
  return intervals;
}

/** Against the load order, so that a plugin still has those that it requires. */
export async function stopPlugins(site: Site): Promise<void> {
  for (const plugin of listenersOf(site, 'stop').reverse()) {
    if (await endsInTime(tell(site, plugin, 'stop'))) continue;
    const message = `plugin "${plugin.handle}" did not end its listener for "stop" within ${PATIENCE} s`;
    site.log('error', `${message}. The server goes on without it.`, { plugin: plugin.handle, event: 'stop' });
  }
}
