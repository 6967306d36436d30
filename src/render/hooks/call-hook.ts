import { placeOfError } from '../../diagnostics/code-place.ts';
import { messageOf, SiteError } from '../../diagnostics/problem.ts';
import { failAfter } from '../../diagnostics/time-limit.ts';
import type { Plugin } from '../../host/plugins.ts';
import { LiveRead } from '../reads/reads.ts';
import type { Site } from '../site/site.ts';

/** A plugin's function. `name` is how messages call it: `head`, `source "news"`. */
export interface Hook {
  plugin: Pick<Plugin, 'handle' | 'file'>;
  name: string;
}

/** The part of a site that calling a hook needs. */
export type HookHost = Pick<Site, 'root' | 'settings' | 'building'> & { caches: Pick<Site['caches'], 'stalledHooks'> };

export const describeHook = ({ plugin, name }: Hook): string => `${name} of plugin "${plugin.handle}"`;

/** What a value is, for a message that says it is the wrong thing. */
export function describeValue(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'string') return 'plain text';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function hookError(hook: Hook, complaint: string): SiteError {
  return new SiteError({ file: hook.plugin.file, message: `${describeHook(hook)} ${complaint}` });
}

/** Waits for `work`, and throws a `SiteError` that names the hook if that takes too long. */
export function withinTime<T>(site: HookHost, hook: Hook, work: Promise<T>): Promise<T> {
  const [seconds, setting] = site.building
    ? [site.settings.hookTimeout, 'site.hookTimeout']
    : [site.settings.cache.timeout, 'cache.timeout'];
  return failAfter(seconds, work, () => {
    const error = hookError(
      hook,
      `took more than ${seconds} s. Look for a promise that never settles, or raise ${setting}.`,
    );
    if (site.building) site.caches.stalledHooks.set(describeHook(hook), error);
    return error;
  });
}

/** `fetch` says only "fetch failed", and keeps the reason in the cause. */
function reasonOf(error: unknown): string {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause.message : '';
  return cause && !messageOf(error).includes(cause) ? `${messageOf(error)} (${cause})` : messageOf(error);
}

/** What a hook threw, as an error that names it with its plugin. A live read is no failure, and stays as it is. */
export function failureOfHook(site: HookHost, hook: Hook, error: unknown): Error {
  if (error instanceof LiveRead) return error;
  const message = `${describeHook(hook)} failed: ${reasonOf(error)}`;
  return new SiteError({ file: hook.plugin.file, ...placeOfError(error, site.root), message }, { cause: error });
}

/** Runs a hook. If it throws or takes too long, the `SiteError` names it with its plugin. */
export async function callHook(site: HookHost, hook: Hook, run: () => unknown): Promise<unknown> {
  const stalled = site.caches.stalledHooks.get(describeHook(hook));
  if (stalled) throw stalled;
  const named = (error: unknown): never => {
    throw failureOfHook(site, hook, error);
  };
  let result: unknown;
  try {
    result = run();
  } catch (error) {
    named(error);
  }
  return result instanceof Promise ? withinTime(site, hook, result.catch(named)) : result;
}
