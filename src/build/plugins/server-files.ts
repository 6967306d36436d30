import { constants, copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { SiteError } from '../../diagnostics/problem.ts';
import { removeTree } from '../../formats/files/trees.ts';
import { writeAtomic } from '../../formats/files/write-atomic.ts';
import { digest } from '../../formats/hash.ts';
import { own } from '../../formats/json.ts';
import { engineStamp } from '../../host/installation.ts';
import { failureOf } from '../../render/blocks/blocks.ts';
import { contextOf } from '../../render/context/context.ts';
import { type DeclaredFile, declaredFiles } from '../../render/context/server-files.ts';
import { PageView } from '../../render/pages/view.ts';
import { fingerprint } from '../../render/reads/fingerprint.ts';
import { Frame, Run, wholeSite } from '../../render/reads/frame.ts';
import type { Site } from '../../render/site/site.ts';
import { prune } from '../state/compact.ts';

export const PLUGIN_FILES = '.precast/files';

/** Past this share of the pages, taking them out of a file is more work than starting again. */
const MOST_REMOVED = 0.25;

/** What a file was made from. */
interface PrebuiltUrl {
  name: string;
  size: number;
  code: string;
  inputs: Record<string, string>;
  /** Stamps by path. */
  pages: Record<string, string>;
}

const codeOf = (site: Site): string => engineStamp() + site.snapshot.codeStamp;

/** The record of the last file, if that is whole and only pages can have changed since. */
function lastMade(site: Site, folder: string, id: string): PrebuiltUrl | undefined {
  try {
    const made: PrebuiltUrl = JSON.parse(readFileSync(join(folder, `${id}.json`), 'utf8'));
    const isCurrent = Object.entries(made.inputs).every(([input, print]) => fingerprint(site, input) === print);
    const isWhole = statSync(join(folder, made.name)).size === made.size;
    return isCurrent && isWhole && made.code === codeOf(site) ? made : undefined;
  } catch {
    // There is none, or it is damaged.
    return undefined;
  }
}

/** Brings one file in `folder` up to date with the site, and gives its name, which changes whenever it does. */
export async function updatePluginFile(site: Site, folder: string, file: DeclaredFile): Promise<string> {
  const { id, plugin, definition } = file;
  const entries = site.pages.startingWith('/');
  const pages = Object.fromEntries(entries.map(({ path, stamp, bodyStamp = '' }) => [path, stamp + bodyStamp]));
  const last = lastMade(site, folder, id);
  const stale = Object.keys(last?.pages ?? {}).filter((path) => last?.pages[path] !== pages[path]);
  const base = stale.length > Math.max(1, entries.length * MOST_REMOVED) ? undefined : last;
  const fresh = entries.filter(({ path }) => own(base?.pages, path) !== pages[path]);
  if (base && fresh.length + stale.length === 0) return base.name;

  // A server may have the last file open, so it is never changed in place.
  const draft = join(folder, `${id}.draft`);
  mkdirSync(folder, { recursive: true });
  removeTree(draft);
  if (base) copyFileSync(join(folder, base.name), draft, constants.COPYFILE_FICLONE);

  const run = new Run(site, wholeSite());
  // The stamps cover what is read of these pages, so it stays out of the file's own inputs.
  const [frame, ofPages] = [new Frame(run), new Frame(run)];
  const changes = { added: fresh.map((entry) => new PageView(ofPages, entry)), removed: base ? stale : [] };
  try {
    await definition.write(contextOf(frame, plugin.handle), draft, changes);
    if (!existsSync(draft)) throw new Error('it wrote nothing. Create the file at the path that "write" is given.');
  } catch (error) {
    throw new SiteError(failureOf(error, `the server file "${id}"`, plugin, site.root));
  }

  // A page's sections also depend on the templates of its blocks.
  const templates = [...ofPages.reads.inputs].filter((input) => input.startsWith('template:'));
  const read = [...new Set([...Object.keys(base?.inputs ?? {}), ...frame.reads.inputs, ...templates])].sort();
  const inputs = Object.fromEntries(read.map((input) => [input, fingerprint(site, input)]));
  const sources = { code: codeOf(site), inputs, pages };
  const name = `${id}-${digest(JSON.stringify(sources))}`;
  const made: PrebuiltUrl = { name, size: statSync(draft).size, ...sources };
  prune(folder, (other) => !other.startsWith(`${id}-`));
  renameSync(draft, join(folder, name));
  writeAtomic(join(folder, `${id}.json`), JSON.stringify(made));
  return name;
}

/** Updates the `serverFiles` of every plugin, and gives their names by id. */
export async function updatePluginFiles(site: Site, force: boolean): Promise<Record<string, string>> {
  const folder = join(site.root, PLUGIN_FILES);
  const declared = declaredFiles(site);
  if (force || declared.length === 0) removeTree(folder);
  const names: Record<string, string> = {};
  for (const file of declared) names[file.id] = await updatePluginFile(site, folder, file);
  const kept = Object.entries(names).flatMap(([id, name]) => [`${id}.json`, name]);
  if (declared.length > 0) prune(folder, (name) => kept.includes(name));
  return names;
}
