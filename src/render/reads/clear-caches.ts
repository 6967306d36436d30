import type { Services } from '../site/services.ts';

async function clearOwn(site: Services): Promise<void> {
  for (const { driver } of [site.caches.blocks, site.caches.pool('memory'), site.caches.pool('expensive')])
    await driver.clear('');
}

/** Empties the pools and cached blocks here, and in each server of the site before it next renders. */
export async function clearCaches(site: Services): Promise<void> {
  await clearOwn(site);
  // With no database, no server has plugins or stored data, so all that it keeps follows from its build.
  if (site.storage?.exists()) await site.storage.cacheClears.announce();
}

/** Takes up what other processes did: saved settings, and cleared caches. Call it before rendering for a request. */
export async function catchUp(site: Services): Promise<void> {
  const { storage } = site;
  if (!storage?.exists()) return;
  try {
    await storage.settings.refresh();
    if (storage.cacheClears.isDue()) await clearOwn(site);
  } catch (error) {
    // Much of a page needs no database, and what does will fail by itself.
    site.log('error', 'the stored settings cannot be read, so the last known ones are used', { error });
  }
}
