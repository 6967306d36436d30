import { type Body, originOf, type PageMeta } from '../../content/page-meta.ts';
import { normalisePath } from '../../content/paths.ts';
import type { Place, Report } from '../../diagnostics/problem.ts';
import { lineOfKey, readTextFile } from '../../formats/data/read-data.ts';
import type { SinglePage } from '../../host/controllers.ts';
import { describePlugin } from '../../host/plugins.ts';
import { isFixed } from '../../host/routes.ts';
import { sectionAt } from '../../host/sections.ts';
import { languageAt } from '../../languages/site-languages.ts';
import { Translator } from '../../languages/translator.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Project } from '../../render/site/project.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { Site } from '../../render/site/site.ts';
import { checkAllAccess } from '../checks/access.ts';
import { checkAttributes } from '../checks/attributes.ts';
import { checkIncludes } from '../checks/includes.ts';
import { checkSections } from '../checks/sections.ts';
import { entryOf } from '../sources/entry.ts';
import { PackWriter } from '../state/pack-writer.ts';
import type { Generated } from '../state/state.ts';
import { generatePages, metaOf } from './generated-pages.ts';
import {
  borrowedPages,
  checkLanguages,
  leadRootHome,
  rootNotFoundPage,
  warnOfOpenTranslations,
  withLanguage,
} from './languages.ts';
import type { Restrictions } from './restrictions.ts';

/** Undefined if the page's own front matter does not have the key. */
function placeOfOwnKey(site: Project, { file, origin }: PageEntry, key: string): Place | undefined {
  if (!file) return { file: origin };
  const text = readTextFile(site.root, file);
  return RegExp(`\\b${key}\\W*[:=]`, 'i').test(text) ? { file, line: lineOfKey(text, [key]) || 1 } : undefined;
}

/** The line of the first of these front matter keys that the page has. */
function placeOfKeys(site: Project, { file, origin }: PageEntry, keys: string[]): Place {
  if (!file) return { file: origin };
  const text = readTextFile(site.root, file);
  const key = keys.find((each) => RegExp(`^\\W*${each}\\W*[:=]`, 'im').test(text));
  return { file, line: (key && lineOfKey(text, [key])) || 1 };
}

/** Makes a page's entry, and keeps its body where the site will look for it. */
export type Keep = (meta: PageMeta, body: Body) => PageEntry;

async function singlePageEntry(
  site: Project & Registry,
  page: SinglePage,
  keep: Keep,
  report: Report,
): Promise<PageEntry> {
  const { path, plugin, definition } = page;
  const name = path.split('/').at(-2)?.replace(/[-_]/g, ' ') || 'home';
  const title = definition.title ?? name.charAt(0).toUpperCase() + name.slice(1);
  const meta: PageMeta = { path, kind: 'single', title, ...metaOf(site, plugin, definition, report) };
  if (Translator.varies(title)) {
    const lang = meta.lang ?? languageAt(site.settings.languages, path)?.lang ?? site.settings.lang;
    Object.assign(meta, { titleKey: title, title: site.translator.localize(title, lang) });
  }
  if (definition.listed === false || sectionAt(site.sections, path)) meta.unlisted = true;
  const areas = Object.entries(definition.areas ?? {});
  if (areas.length === 0) return entryOf(meta);
  const { compileBody } = await import('../../content/body.ts');
  const compiled = areas.map(([area, text]) => [area, compileBody(plugin.file, text || '', 1, report).parts]);
  const body: Body = { file: plugin.file, parts: [], headings: [], areas: Object.fromEntries(compiled) };
  return keep(meta, body);
}

function contentByPath(site: Site, entries: PageEntry[], report: Report): Map<string, PageEntry> {
  const byPath = new Map<string, PageEntry>();
  const byLowerCase = new Map<string, PageEntry>();
  for (const entry of entries) {
    const lower = entry.path.toLowerCase();
    const rival = byLowerCase.get(lower);
    if (!rival) {
      byPath.set(entry.path, entry);
      byLowerCase.set(lower, entry);
      continue;
    }
    const cause =
      rival.path === entry.path
        ? `${originOf(rival)} and ${originOf(entry)} both have the URL ${entry.path}.`
        : `${entry.path} and ${rival.path} (${originOf(rival)}) differ only in letter case, which many hosts ignore.`;
    const remedy = entry.file ? 'Rename one, or give it another slug.' : 'Give one of them another path.';
    report.error(placeOfKeys(site, entry, ['url', 'slug']), `${cause} ${remedy}`);
  }
  for (const route of site.routes) {
    const page =
      isFixed(route) && ['GET', 'ALL'].includes(route.method) && byPath.get(normalisePath(route.pattern) ?? '');
    // An author may replace what a built-in offers. A source may not.
    if (!page || (page.file && route.plugin.kind === 'builtin')) continue;
    const both = `${originOf(page)} and a route of ${describePlugin(route.plugin)}`;
    report.error(
      placeOfKeys(site, page, ['url', 'slug']),
      `${both} both have the URL ${page.path}. Change one of them.`,
    );
  }
  return byPath;
}

/** One warning for each layout or type that nobody declares, however many pages name it. */
function warnOfFallbacks(site: Project & Registry, entries: PageEntry[], report: Report): void {
  const layouts = new Set(site.templates.namesIn(site.settings.theme, 'layouts/'));
  for (const key of ['layout', 'type'] as const) {
    const lost = entries.filter(
      ({ [key]: name, kind, unlisted }) =>
        name !== undefined &&
        (kind === 'content' || !unlisted) &&
        !layouts.has(name) &&
        !(key === 'type' && site.pageTypes.has(name)),
    );
    const [first] = lost;
    if (!first) continue;
    const names = [...new Set(lost.map((entry) => `"${entry[key]}"`))];
    const pages = lost.length === 1 ? 'this page uses' : `${lost.length} pages use`;
    const remedy = `Add templates/layouts/${first[key]}.eta to the theme${key === 'type' ? ', declare the page type' : ''}, or remove the key.`;
    report.warn(
      placeOfKeys(site, first, [key]),
      `nobody declares the ${key} ${names.join(' or ')}, so ${pages} the default. ${remedy}`,
    );
  }
}

/** Gives the site its pages. A content page wins over a single page at its path, and both over a generated one. */
export async function indexPages(
  site: Site,
  content: PageEntry[],
  restrictions: Restrictions,
  report: Report,
  { keep, last }: { keep?: Keep; last?: Generated },
): Promise<{ pages: PageEntry[]; generated: Generated }> {
  const { settings } = site;
  const settled = (entry: PageEntry): PageEntry => restrictions.apply(withLanguage(settings, entry));
  const byPath = contentByPath(site, content.map(settled), report);
  const written = [...byPath.values()];
  checkLanguages(settings, written, (page, key) => placeOfKeys(site, page, [key]), report);
  const isOpened = (page: PageEntry): boolean =>
    page.file !== undefined && (restrictions.isOpened(page.file) || placeOfOwnKey(site, page, 'access') !== undefined);
  warnOfOpenTranslations(settings, written, isOpened, report);
  const writer = new PackWriter(site.root);
  keep ??= (meta, body) => entryOf(meta, body, writer);
  for (const page of site.singlePages.values()) {
    if (!byPath.has(page.path)) byPath.set(page.path, settled(await singlePageEntry(site, page, keep, report)));
  }
  writer.flush();
  for (const entry of [...borrowedPages(site, written), ...rootNotFoundPage(settings, written)]) {
    if (!byPath.has(entry.path)) byPath.set(entry.path, restrictions.apply(entry));
  }

  // A generated page only fills a gap, so it must not hide a route or a file.
  const routed = new Set(
    site.routes
      .filter((route) => isFixed(route) && ['GET', 'ALL'].includes(route.method))
      .map((route) => normalisePath(route.pattern)),
  );
  const generated = await generatePages(site, [...byPath.values()], last, report);
  for (const { entry, audience } of generated.pages) {
    const isFile = site.publicPathOf(`content${entry.path.replace(/\/$/, '/index.html')}`) !== undefined;
    if (byPath.has(entry.path) || routed.has(entry.path) || isFile) continue;
    byPath.set(entry.path, restrictions.apply(entry, audience));
  }
  leadRootHome(settings, byPath);
  const entries = [...byPath.values()];
  site.setPages(entries);
  checkSections(site, entries, report);
  checkAllAccess(site, content, (page, key) => placeOfOwnKey(site, page, key), report);
  checkIncludes(site, restrictions, report);
  const originals = entries.filter(({ original }) => !original);
  warnOfFallbacks(site, originals, report);
  checkAttributes(site, originals, (page, key) => placeOfKeys(site, page, [key]), report);
  return { pages: entries, generated };
}
