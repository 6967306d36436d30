import { posix } from 'node:path';
import { originOf } from '../../content/page-meta.ts';
import type { Defaults } from '../../content/page-source.ts';
import type { Report } from '../../diagnostics/problem.ts';
import { readDataFile } from '../../formats/data/read-data.ts';
import { digest } from '../../formats/hash.ts';
import { isPlainObject, type Json } from '../../formats/json.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Project } from '../../render/site/project.ts';
import type { GivenPage } from '../plugin-sources/given-page.ts';
import { finder } from '../state/finder.ts';
import { hasStats } from '../state/stat-files.ts';
import type { Source } from '../state/state.ts';
import type { WorkerPool } from '../threads/worker-pool.ts';
import type { ContentFiles } from './content-files.ts';
import type { ParseRequest } from './parse.ts';

/** Reading this many unchanged files again costs less than saving their new times. */
const MOST_REREAD = 200;

export type ParseInputs = Pick<ParseRequest, 'inputsHash' | 'defaults'>;

/** Gives, for a folder, the defaults that apply in it. */
export function parseInputsOf(site: Project, files: string[], report: Report): (folder: string) => ParseInputs {
  const byFolder = new Map<string, Defaults>();
  for (const file of files) {
    const read = report.attempt({ file }, () => readDataFile(site.root, file));
    const rival = byFolder.get(posix.dirname(file));
    if (rival) report.error({ file }, `${rival.file} also gives this folder's defaults. Keep one of them.`);
    if (!read || read.value === null) continue;
    if (isPlainObject(read.value))
      byFolder.set(posix.dirname(file), { file, text: read.text, values: read.value as Record<string, Json> });
    else report.error({ file, line: 1 }, 'defaults are keys, as in front matter. Write lines such as "layout: post".');
  }

  const inputsByFolder = new Map<string, ParseInputs>([['.', { inputsHash: site.snapshot.codeStamp, defaults: [] }]]);
  return function inputsOf(folder: string): ParseInputs {
    let found = inputsByFolder.get(folder);
    if (!found) {
      const [outer, own] = [inputsOf(posix.dirname(folder)), byFolder.get(folder)];
      found = own
        ? { inputsHash: digest(outer.inputsHash + own.file + own.text), defaults: [...outer.defaults, own] }
        : outer;
      inputsByFolder.set(folder, found);
    }
    return found;
  };
}

/**
 * Brings what is known of each content file, and of each page that a source has `given`, up to date. It reads only
 * the files whose `stats` say that they may have changed.
 */
export async function readSources(
  site: Project,
  content: ContentFiles & { given: GivenPage[] },
  { known, stats: allStats }: { known: Source[]; stats: Float64Array },
  isPublished: (entry: PageEntry) => boolean,
  workers: WorkerPool,
  report: Report,
): Promise<{ sources: Source[]; changed: boolean }> {
  const inputsOf = parseInputsOf(site, content.defaults, report);
  const placeOf = finder(known, ({ entry }) => originOf(entry));
  const found: (Source | undefined)[] = [];
  const [requests, places]: [ParseRequest[], number[]] = [[], []];
  const usable = (origin: string, inputsHash: string): Source | undefined => {
    const last = known[placeOf(origin)];
    // The body of a page that was not published is not kept.
    return last?.inputsHash === inputsHash && (last.entry.body || !isPublished(last.entry)) ? last : undefined;
  };
  content.pages.forEach((file, at) => {
    const { inputsHash, defaults } = inputsOf(file.slice(0, file.lastIndexOf('/')));
    const source = usable(file, inputsHash);
    found.push(source);
    if (source?.stat && hasStats(allStats, at, source.stat)) return;
    requests.push({ file, inputsHash, defaults, known: source?.hash });
    places.push(at);
  });
  for (const given of content.given) {
    const inputs = inputsOf(posix.dirname(given.file));
    const source = usable(given.origin, inputs.inputsHash);
    if (source?.hash !== given.hash) {
      requests.push({ file: given.origin, ...inputs, given });
      places.push(found.length);
    }
    found.push(source);
  }

  let changed = requests.length > MOST_REREAD || found.length !== known.length;
  for (const [index, parsed] of (await workers.run('parse', requests, 'Reading')).entries()) {
    const at = places[index] as number;
    if (parsed.errors) report.errors.push(...parsed.errors);
    if ('entry' in parsed) [found[at], changed] = [parsed, true];
    else found[at] = parsed.stat === undefined ? undefined : { ...(found[at] as Source), stat: parsed.stat };
  }

  const sources = found.filter((source) => source !== undefined);
  for (const source of sources) {
    if (!isPublished(source.entry)) source.entry.body = undefined;
    else if (source.warnings) report.warnings.push(...source.warnings);
  }
  return { sources, changed };
}
