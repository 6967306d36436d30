import { dialectOf } from '../../content/markdown/dialect.ts';
import type { Defaults, PageOptions } from '../../content/page-source.ts';
import { readPage } from '../../content/page-source.ts';
import { type Problem, Report } from '../../diagnostics/problem.ts';
import { pageKey } from '../../render/pages/fields.ts';
import type { Project } from '../../render/site/project.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { GivenPage } from '../plugin-sources/given-page.ts';
import { storedAttributes } from '../sources/entry.ts';

/** Reads one content file. Undefined if it has no path. The body is compiled when first asked for. */
export function readContentFile(
  site: Project & Registry,
  file: string,
  text: string,
  defaults: Defaults[],
  report: Report,
): ReturnType<typeof readPage> {
  const options: PageOptions = {
    defaults,
    timezone: site.settings.timezone,
    dialect: dialectOf(site.config.site),
    attributes: (written, placeOf) => storedAttributes(site, written, placeOf, report),
    isDeclared: (key) => pageKey(site.model, key) !== undefined,
  };
  return readPage(file, text, options, report);
}

/** Reads a source's page as its file would be read, and then puts its origin wherever that file is named. */
export function readGivenPage(
  site: Project & Registry,
  { file, text, origin }: GivenPage,
  defaults: Defaults[],
  report: Report,
): ReturnType<typeof readPage> {
  const own = new Report();
  const page = readContentFile(site, file, text, defaults, own);
  const body = page?.body();
  const named = (problem: Problem): Problem => (problem.file === file ? { ...problem, file: origin } : problem);
  report.errors.push(...own.errors.map(named));
  report.warnings.push(...own.warnings.map(named));
  if (!page || !body) return undefined;
  body.file = origin;
  const { file: _, ...meta } = page.meta;
  return { ...page, meta: { ...meta, origin }, body: () => body };
}
