import { statSync } from 'node:fs';
import { posix } from 'node:path';
import type { Defaults } from '../content/page-source.ts';
import { readDataFile } from '../host/formats.ts';
import { digest } from '../host/hash.ts';
import { isPlainObject, type Json } from '../host/json.ts';
import type { Report } from '../host/problem.ts';
import type { PageEntry } from '../render/page-index.ts';
import type { Site } from '../render/site.ts';
import type { ContentFiles } from './content-files.ts';
import type { Crew } from './crew.ts';
import type { ParseRequest } from './parse.ts';
import { type Source, statStamp } from './state.ts';

export type Recipe = Pick<ParseRequest, 'recipe' | 'defaults'>;

/** Gives, for a folder, the defaults that apply in it. */
export function recipesOf(site: Site, files: string[], report: Report): (folder: string) => Recipe {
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

  const recipes = new Map<string, Recipe>([['.', { recipe: site.snapshot.codeStamp, defaults: [] }]]);
  return function recipeOf(folder: string): Recipe {
    let found = recipes.get(folder);
    if (!found) {
      const [outer, own] = [recipeOf(posix.dirname(folder)), byFolder.get(folder)];
      found = own ? { recipe: digest(outer.recipe + own.file + own.text), defaults: [...outer.defaults, own] } : outer;
      recipes.set(folder, found);
    }
    return found;
  };
}

/** Brings what is known of each content file up to date, reading only those that may have changed. */
export async function readSources(
  site: Site,
  content: ContentFiles,
  known: Record<string, Source>,
  isPublished: (entry: PageEntry) => boolean,
  crew: Crew,
  report: Report,
): Promise<{ sources: Record<string, Source>; changed: boolean }> {
  const recipeOf = recipesOf(site, content.defaults, report);
  const found = new Map<string, Source>();
  const requests: ParseRequest[] = [];
  for (const file of content.pages) {
    const { recipe, defaults } = recipeOf(file.slice(0, file.lastIndexOf('/')));
    const last = known[file];
    // The body of a page that was not published is not kept.
    const source = last?.recipe === recipe && (last.entry.body || !isPublished(last.entry)) ? last : undefined;
    const stats = source?.stat ? statSync(`${site.root}/${file}`, { throwIfNoEntry: false }) : undefined;
    if (source && stats && statStamp(stats) === source.stat) found.set(file, source);
    else requests.push({ file, recipe, defaults, known: source?.hash });
  }

  const results = await crew.run('parse', requests, 'Reading');
  for (const [index, parsed] of results.entries()) {
    const { file } = requests[index] as ParseRequest;
    report.errors.push(...(parsed.errors ?? []));
    if ('entry' in parsed) found.set(file, parsed);
    else if (parsed.stat !== undefined) found.set(file, { ...(known[file] as Source), stat: parsed.stat });
  }

  const sources: Record<string, Source> = {};
  for (const file of content.pages) {
    const source = found.get(file);
    if (!source) continue;
    sources[file] = source;
    if (isPublished(source.entry)) report.warnings.push(...(source.warnings ?? []));
    else source.entry.body = undefined;
  }
  return { sources, changed: requests.length > 0 || content.pages.length !== Object.keys(known).length };
}
