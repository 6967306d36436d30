import { SiteError } from '../host/problem.ts';
import { unknown } from '../host/suggest.ts';
import { exportEntries } from '../storage/export.ts';
import type { Storage } from '../storage/storage.ts';
import { openForCommand } from './open-site.ts';

/** Entities come from the build in `dist/`, as they do for the server that stored their entries. */
export async function entries(action: string, handle: string, { format }: { format: unknown }): Promise<void> {
  if (action !== 'export') throw new SiteError(unknown('action', action, ['export']));
  if (format !== 'json' && format !== 'csv') throw new SiteError(unknown('format', String(format), ['json', 'csv']));
  const release = await openForCommand('build');
  try {
    const { model, storage } = release.site;
    const entity = model.entities.get(handle);
    if (!entity)
      throw new SiteError(`${unknown('entity', handle, model.entities.keys())} A new one needs "precast build" first.`);
    await exportEntries(storage as Storage, entity, format, process.stdout);
  } finally {
    await release.close();
  }
}
