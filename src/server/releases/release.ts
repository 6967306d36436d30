import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LogSink } from '../../diagnostics/log.ts';
import { Report, SiteError } from '../../diagnostics/problem.ts';
import { own } from '../../formats/json.ts';
import { openServerFiles } from '../../render/context/server-files.ts';
import { MANIFEST_FORMAT, type Manifest, type Traits } from '../../render/output/manifest.ts';
import { PackReader } from '../../render/output/packs.ts';
import { catchUp } from '../../render/reads/clear-caches.ts';
import { openSite, type Site } from '../../render/site/site.ts';
import { createStorage } from '../../storage/storage.ts';
import type { Preview } from './preview.ts';
import { Timetable } from './timetable.ts';
import { warnOfUndeclared } from './undeclared.ts';

export const MANIFEST = 'dist/server/site.json';

/** What the build made of a URL. */
export interface Prebuilt {
  traits: Traits;
  hash: string;
  read(): Buffer;
}

/** One build, ready to answer requests. A request sees one release from its start to its end. */
export interface Release {
  site: Site;
  /** Undefined for a URL that is dynamic, or that the build does not know. */
  prebuilt(path: string): Prebuilt | undefined;
  /** Not in `precast dev`. */
  timetable?: Timetable;
  /** Only in `precast dev`. */
  preview?: Preview;
  close(): Promise<void>;
}

function readManifest(root: string): Manifest {
  let manifest: Manifest;
  try {
    manifest = JSON.parse(readFileSync(join(root, MANIFEST), 'utf8'));
  } catch (cause) {
    throw new SiteError('there is no build in dist/. Run "precast build" in the site\'s folder first.', { cause });
  }
  if (manifest.format === MANIFEST_FORMAT) return manifest;
  throw new SiteError('dist/ was built by another version of Precast. Build it again with this one.');
}

/** Gives a site its storage, still closed. */
export function attachStorage(site: Site): void {
  site.storage = createStorage({ folder: join(site.root, 'storage'), model: site.model, s3: site.settings.s3 });
}

/** Loads the build in `dist/`, with its storage still closed and none of its hooks run. */
export async function loadRelease(root: string, log: LogSink, mode: 'serve' | 'command' = 'serve'): Promise<Release> {
  const manifest = readManifest(root);
  const packs = new PackReader(join(root, 'dist/server/packs'));
  try {
    // All at once, before a later build can delete any.
    for (const pack of manifest.packs) packs.open(pack);
    const report = new Report();
    const site = await openSite(
      manifest.snapshot,
      {
        mode,
        root,
        log,
        cacheFolder: join(root, 'storage/cache'),
        readBody: ({ body }) => body && packs.body(body),
        readFile: (path) => own(manifest.packed, path),
      },
      report,
    );
    report.stopOnErrors();
    site.setPages(manifest.pages);
    site.serverFiles = await openServerFiles(site, manifest.serverFiles);
    attachStorage(site);

    const outputs = new Map(manifest.outputs.map((output) => [output.path, output]));
    site.listOutputs = async () =>
      site.pages.entries.map((page) => ({ page, traits: manifest.traits[outputs.get(page.path)?.traits ?? ''] }));
    return {
      site,
      timetable: new Timetable(site, manifest),
      prebuilt(path) {
        const { slice, hash = '', traits = '' } = outputs.get(path) ?? {};
        const found = slice && { traits: manifest.traits[traits] as Traits, hash, read: () => packs.read(slice) };
        return found?.traits.expires !== undefined && found.traits.expires <= Date.now() ? undefined : found;
      },
      async close() {
        packs.close();
        await site.serverFiles?.close();
        await site.storage?.close();
      },
    };
  } catch (error) {
    packs.close();
    throw error;
  }
}

/** Opens the storage, installs and upgrades the plugins, and fits stored entries to their fields. */
export async function syncStorage(site: Site): Promise<void> {
  const { runPendingSteps } = await import('./plugin-steps.ts');
  await site.storage?.unfitted((connection) => runPendingSteps(site, connection));
}

const hasSteps = ({ plugins }: Site): boolean =>
  plugins.some(({ definition }) => definition.install || definition.upgrades);

/** Any plugin but a built-in may reach for `ctx.db`, which cannot wait for the storage to open. */
export function needsStorage(site: Site): boolean {
  return hasSteps(site) || site.model.entities.size > 0 || site.plugins.some(({ kind }) => kind !== 'builtin');
}

/** Brings the storage up to date, if the site can have a use for it. */
export async function prepareStorage(site: Site): Promise<void> {
  // The last form may just have been deleted.
  if (!needsStorage(site)) return warnOfUndeclared(site);
  await syncStorage(site).catch(async (error: unknown) => {
    if (hasSteps(site) || error instanceof SiteError) throw error;
    site.log('error', 'the storage cannot be opened. Pages are served, and forms fail until it can.', { error });
    // So that whatever opens it next fits the entries.
    await site.storage?.close();
  });
  await catchUp(site);
  await warnOfUndeclared(site);
}
