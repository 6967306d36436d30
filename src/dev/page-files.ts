import { readFileSync } from 'node:fs';
import type { ContentFiles } from '../build/content-files.ts';
import { entryOf, storedAttributes } from '../build/parse.ts';
import { type Recipe, recipesOf } from '../build/sources.ts';
import type { Body } from '../content/page-meta.ts';
import { type PageOptions, readPage } from '../content/page-source.ts';
import { digest } from '../host/hash.ts';
import { problemsOf, Report } from '../host/problem.ts';
import { decodeText } from '../host/text.ts';
import { blocksIn } from '../render/block-usage.ts';
import type { PageEntry } from '../render/page-index.ts';
import type { Site } from '../render/site.ts';

/** One content file. It has no page if its front matter is wrong. */
export interface PageFile {
  recipe: string;
  /** Of the file and its recipe. */
  hash: string;
  entry?: PageEntry;
  /** Compiles it the first time, which can add to the report. */
  body?: () => Body;
  report: Report;
}

export type PageFiles = Map<string, PageFile>;

/** Which blocks a site uses is known before any page is shown, so a body that may name one cannot wait. */
const DIRECTIVE = /::\w(?<!\w::\w)/;

function readPageFile(site: Site, file: string, { recipe, defaults }: Recipe, known?: PageFile): PageFile {
  const report = new Report();
  let hash = '';
  try {
    const bytes = readFileSync(`${site.root}/${file}`);
    hash = digest(bytes) + recipe;
    if (hash === known?.hash) return known;
    const options: PageOptions = {
      defaults,
      timezone: site.settings.timezone,
      attributes: (written, placeOf) => storedAttributes(site, written, placeOf, report),
    };
    const text = decodeText(bytes);
    const page = readPage(file, text, options, report);
    if (!page) return { recipe, hash, report };
    const entry = entryOf(page.meta);
    entry.bodyStamp = hash;
    if (DIRECTIVE.test(text) || defaults.some((each) => DIRECTIVE.test(each.text)))
      entry.blocks = blocksIn(page.body());
    // The author has just edited it, and should hear of a mistake whichever page is open.
    if (known) page.body();
    return { recipe, hash, entry, body: page.body, report };
  } catch (error) {
    report.errors.push(...problemsOf(error, { file }));
    return { recipe, hash, report };
  }
}

/** Reads the front matter of the files that are new or suspect, and keeps what is `known` of the others. */
export function readPageFiles(
  site: Site,
  content: ContentFiles,
  known: PageFiles,
  isSuspect: (file: string) => boolean,
  report: Report,
): { files: PageFiles; changed: boolean } {
  const recipeOf = recipesOf(site, content.defaults, report);
  const files: PageFiles = new Map();
  let changed = content.pages.length !== known.size;
  for (const file of content.pages) {
    const recipe = recipeOf(file.slice(0, file.lastIndexOf('/')));
    const last = known.get(file);
    const read = last?.recipe === recipe.recipe && !isSuspect(file) ? last : readPageFile(site, file, recipe, last);
    files.set(file, read);
    changed ||= read !== last;
  }
  return { files, changed };
}
