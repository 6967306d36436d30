import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Site } from '../render/site/site.ts';
import { loadRelease, MANIFEST, type Release } from '../server/releases/release.ts';
import { terminalLog } from './terminal.ts';

/**
 * The site for a command that works on its storage or settings. A host has only `dist/`, and a new site only its
 * sources. With both at hand, `prefer` says which counts.
 */
export async function openForCommand(prefer: 'build' | 'sources'): Promise<Release> {
  const root = process.cwd();
  const built = existsSync(join(root, MANIFEST));
  const hasSources = ['content', 'plugins'].some((folder) => existsSync(join(root, folder)));
  if (built && (prefer === 'build' || !hasSources)) return loadRelease(root, terminalLog, 'command');
  return (await import('../build/unbuilt.ts')).openUnbuilt(root, terminalLog);
}

/** Runs `work` on the site's sources, or on its build where there are none. */
export async function withSite<T>(work: (site: Site) => Promise<T>): Promise<T> {
  const { site, close } = await openForCommand('sources');
  return work(site).finally(close);
}
