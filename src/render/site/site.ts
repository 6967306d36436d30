import { join } from 'node:path';
import type { CacheDriver } from '../../api/services.ts';
import { driverMaker, NO_CACHE, openDriver } from '../../cache/drivers.ts';
import type { PoolName } from '../../config/settings/settings.ts';
import type { Report } from '../../diagnostics/problem.ts';
import { createQueue } from '../../images/queue.ts';
import { Caches } from './caches.ts';
import type { Content, ContentReader } from './content.ts';
import { openContent } from './content.ts';
import type { Project } from './project.ts';
import { projectOf } from './project.ts';
import type { Registry } from './registry.ts';
import { loadRegistry } from './registry.ts';
import type { Services } from './services.ts';
import type { Snapshot } from './snapshot.ts';

/**
 * The four parts of a site together, as the renderer needs them in a build's thread or in a server. Code that uses only
 * some of them asks for just those.
 */
export interface Site extends Project, Registry, Content, Services {}

/** How a build, a server and the dev server differ in opening a site. */
export interface SiteOptions extends ContentReader, Pick<Services, 'mode' | 'log' | 'cacheFolder' | 'outline'> {
  root: string;
}

function poolDriver(site: Site, name: PoolName): CacheDriver {
  const { enabled, pools } = site.settings.cache;
  const pool = pools[name];
  // The request pool can hold anything of one visit, so it never goes where another request could look.
  const kind = name === 'request' && pool.driver !== 'none' ? 'memory' : pool.driver;
  const maker = driverMaker(site.extensions, kind, join(site.cacheFolder, name), site.storage?.sharedCache(name));
  return enabled ? openDriver(maker, pool, site.building) : NO_CACHE;
}

export async function openSite(snapshot: Snapshot, options: SiteOptions, report: Report): Promise<Site> {
  const { root, mode, log, cacheFolder, outline } = options;
  const registry = await loadRegistry(root, snapshot, report);
  const project = projectOf(root, snapshot, registry.plugins);
  const caches = new Caches((name) => poolDriver(site, name));
  const building = mode === 'build';
  const services: Services = { mode, building, log, cacheFolder, outline, caches, imageQueue: createQueue(1) };
  // The content replaces its own `pages`, so the other parts join that very object.
  const content = openContent(snapshot, registry.model, options, () => caches.forgetPages());
  const site: Site = Object.assign(content, project, registry, services);
  return site;
}
