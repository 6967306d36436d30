import type { SourceDefinition } from '../../api/sources.ts';
import { problemsOf, Report, SiteError } from '../../diagnostics/problem.ts';
import { withoutLanguage } from '../../languages/site-languages.ts';
import { contextOf } from '../../render/context/context.ts';
import { callHook, describeValue, type Hook, hookError } from '../../render/hooks/call-hook.ts';
import { fingerprint } from '../../render/reads/fingerprint.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { Site } from '../../render/site/site.ts';
import type { Due } from '../pages/schedule.ts';
import { StepFrame } from '../steps/step-frame.ts';
import { type GivenPage, givenPage } from './given-page.ts';
import { readResult, type SourceResult, saveResults } from './results.ts';

interface DeclaredSource extends Hook {
  id: string;
  definition: SourceDefinition;
}

export interface LoadOptions {
  /** Every source is loaded, whatever its lifetime. */
  force?: boolean;
  /** The dev server's results, by id. It uses one with no lifetime for as long as what it read is the same. */
  held?: Map<string, SourceResult>;
}

export interface LoadedSources {
  pages: GivenPage[];
  /** By id. */
  results: Map<string, SourceResult>;
  /** When the lifetime of each source that has one ends. */
  due: Due[];
  /** Keeps the new results for later builds. Call it once their pages have proved sound. */
  save(): void;
}

/** Inputs that need the site's pages, of which there are none yet. */
const OF_PAGES = /^(page|pages|body|bodies|count|uses-block):/;

function declaredSources({ plugins }: Registry): DeclaredSource[] {
  return plugins.flatMap((plugin) =>
    Object.entries(plugin.definition.sources ?? {}).map(([name, definition]) => ({
      plugin,
      name: `source "${name}"`,
      id: `${plugin.handle}.${name}`,
      definition,
    })),
  );
}

function isCurrent(site: Site, { at, inputs }: SourceResult, lifetime: number): boolean {
  const age = Date.now() - at;
  return (
    age >= 0 && age < lifetime * 1000 && Object.entries(inputs).every(([key, was]) => fingerprint(site, key) === was)
  );
}

/** A content file may take the place of these pages. What comes from elsewhere may not. */
function ownerOf({ singlePages, settings }: Site, path: string): string | undefined {
  if (/^\/404(\/|\.html)$/.test(withoutLanguage(settings.languages, path))) return 'the page for a missing address';
  const owner = singlePages.get(path)?.plugin.handle;
  return owner && `a page of plugin "${owner}"`;
}

function pagesIn(given: unknown, source: DeclaredSource, frame: StepFrame): GivenPage[] {
  if ([...frame.reads.inputs].some((input) => OF_PAGES.test(input)))
    throw hookError(source, 'reads the site\'s pages, which are not known yet. Use "generatePages" for that.');
  if (!Array.isArray(given)) throw hookError(source, `returned ${describeValue(given)}. Return a list of pages.`);
  const report = new Report();
  const byPath = new Map<string, GivenPage>();
  for (const [index, item] of given.entries()) {
    const page = report.attempt({}, () => givenPage(item, index, source));
    if (!page) continue;
    const rival = byPath.has(page.path) ? 'another of its pages' : ownerOf(frame.site, page.path);
    if (rival) report.error(source.plugin, `${page.origin} has the URL of ${rival}. Give it another path.`);
    byPath.set(page.path, page);
  }
  report.stopOnErrors();
  return [...byPath.values()];
}

/** Calls `load`. If that fails or hangs, the pages are the last result's, and `isFresh` is false. */
async function load(site: Site, source: DeclaredSource): Promise<{ result: SourceResult; isFresh: boolean }> {
  const { plugin, definition, id } = source;
  const [frame, stop, at] = [new StepFrame(site), new AbortController(), Date.now()];
  frame.read('code:');
  const resultOf = (pages: GivenPage[]): SourceResult => ({
    at,
    inputs: Object.fromEntries([...frame.reads.inputs].map((key) => [key, fingerprint(site, key)])),
    pages,
    warnings: frame.reads.warnings.map((warning) => ({ file: plugin.file, ...warning })),
  });

  let given: unknown;
  try {
    given = await callHook(site, source, () =>
      definition.load(contextOf(frame, plugin.handle), { signal: stop.signal }),
    );
  } catch (error) {
    stop.abort();
    const last = definition.fallback === false ? undefined : readResult(site.root, id);
    if (!last) throw error;
    const note = `The pages loaded at ${new Date(last.at).toISOString().slice(0, 16).replace('T', ' ')} UTC are used.`;
    for (const problem of problemsOf(error))
      frame.reads.warnings.push({ ...problem, message: `${problem.message.replace(/\.?$/, '.')} ${note}` });
    return { result: resultOf(last.pages), isFresh: false };
  }
  return { result: resultOf(pagesIn(given, source, frame)), isFresh: true };
}

/** The pages of every plugin's sources, which are loaded side by side unless their last result will do. */
export async function loadSources(site: Site, { force, held }: LoadOptions, report: Report): Promise<LoadedSources> {
  const sources = declaredSources(site);
  const fresh = new Map<string, SourceResult>();

  async function resultOf(source: DeclaredSource): Promise<[string, SourceResult][]> {
    const { id, definition } = source;
    const { lifetime, fallback = true } = definition;
    const last = held?.get(id) ?? (lifetime && !force ? readResult(site.root, id) : undefined);
    if (last && isCurrent(site, last, lifetime ?? Infinity)) return [[id, last]];
    try {
      const { result, isFresh } = await load(site, source);
      if (isFresh && (lifetime || fallback)) fresh.set(id, result);
      return [[id, result]];
    } catch (error) {
      if (!(error instanceof SiteError)) throw error;
      report.errors.push(...error.problems);
      return [];
    }
  }

  const results = new Map((await Promise.all(sources.map(resultOf))).flat());
  for (const { warnings } of results.values()) report.warnings.push(...warnings);
  const ids = sources.map(({ id }) => id);
  return {
    pages: [...results.values()].flatMap(({ pages }) => pages),
    results,
    due: sources.flatMap(({ id, name, plugin, definition: { lifetime } }) => {
      const at = results.get(id)?.at;
      const cause = `the lifetime of ${name} of plugin "${plugin.handle}" ends`;
      return at && lifetime ? { at: at + lifetime * 1000, cause } : [];
    }),
    save: () => saveResults(site.root, fresh, ids),
  };
}
