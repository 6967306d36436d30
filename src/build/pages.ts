import type { Body, PageMeta } from '../content/page-meta.ts';
import { normalisePath } from '../content/paths.ts';
import { type Audience, audienceOf, inAny } from '../host/access.ts';
import type { PageDetails } from '../host/api/controller.ts';
import type { SinglePage } from '../host/controllers.ts';
import { lineOfKey, readTextFile } from '../host/formats.ts';
import { describePlugin, type Plugin } from '../host/plugins.ts';
import { type Place, type Report, SiteError } from '../host/problem.ts';
import { isFixed } from '../host/routes.ts';
import { sectionAt } from '../host/sections.ts';
import { failureOf } from '../render/blocks.ts';
import { contextOf } from '../render/context.ts';
import { Frame, Run, standIn } from '../render/frame.ts';
import type { PageEntry } from '../render/page-index.ts';
import type { Site } from '../render/site.ts';
import { checkAllAccess } from './check-access.ts';
import { checkAttributes } from './check-attributes.ts';
import { checkIncludes } from './check-includes.ts';
import { checkSections } from './check-sections.ts';
import { PackWriter } from './pack-writer.ts';
import { entryOf, storedAttributes } from './parse.ts';
import type { Restrictions } from './restrictions.ts';

/** Undefined if the page's own front matter does not have the key. */
function placeOfOwnKey(site: Site, { file = '' }: PageEntry, key: string): Place | undefined {
  const text = readTextFile(site.root, file);
  return RegExp(`\\b${key}\\W*[:=]`, 'i').test(text) ? { file, line: lineOfKey(text, [key]) || 1 } : undefined;
}

/** The line of the first of these front matter keys that the page has. */
function placeOfKeys(site: Site, { file }: PageEntry, keys: string[]): Place {
  if (!file) return {};
  const text = readTextFile(site.root, file);
  const key = keys.find((each) => RegExp(`^\\W*${each}\\W*[:=]`, 'im').test(text));
  return { file, line: (key && lineOfKey(text, [key])) || 1 };
}

function metaOf(
  site: Site,
  plugin: Plugin,
  details: PageDetails,
  report: Report,
): Omit<PageMeta, 'path' | 'kind' | 'title'> {
  const { description, order, layout, lang, cache, access } = details;
  // Keys that every content page must have do not bind a page that has no front matter.
  const attributes =
    details.attributes && Object.keys(details.attributes).length > 0
      ? storedAttributes(site, details.attributes, () => plugin, report)
      : undefined;
  return { owner: plugin.handle, description, order, layout, lang, cache, attributes, audience: audienceOf(access) };
}

/** Makes a page's entry, and keeps its body where the site will look for it. */
export type Keep = (meta: PageMeta, body: Body) => PageEntry;

async function singlePageEntry(site: Site, page: SinglePage, keep: Keep, report: Report): Promise<PageEntry> {
  const { path, plugin, definition } = page;
  const name = path.split('/').at(-2)?.replace(/[-_]/g, ' ') || 'home';
  const title = definition.title ?? name.charAt(0).toUpperCase() + name.slice(1);
  const meta: PageMeta = { path, kind: 'single', title, ...metaOf(site, plugin, definition, report) };
  if (definition.listed === false || sectionAt(site.sections, path)) meta.unlisted = true;
  const areas = Object.entries(definition.areas ?? {});
  if (areas.length === 0) return entryOf(meta);
  const { compileBody } = await import('../content/body.ts');
  const compiled = areas.map(([area, text]) => [area, compileBody(plugin.file, text || '', 1, report).parts]);
  const body: Body = { file: plugin.file, parts: [], headings: [], areas: Object.fromEntries(compiled) };
  return keep(meta, body);
}

async function generatedEntries(site: Site, plugin: Plugin, report: Report): Promise<PageEntry[]> {
  const frame = new Frame(new Run(site, standIn('/')));
  try {
    return ((await plugin.definition.generatePages?.(contextOf(frame, plugin.handle))) ?? []).map((page) => {
      const { title, template, model } = page;
      const path = normalisePath(String(page.path));
      if (!path || !template)
        throw new SiteError(`the generated page "${page.path}" needs a path within the site and a template.`);
      return entryOf({
        path,
        kind: 'generated',
        title: String(title),
        template,
        model,
        ...metaOf(site, plugin, page, report),
      });
    });
  } catch (error) {
    report.errors.push(...failureOf(error, `generatePages of plugin "${plugin.handle}"`, plugin, site.root));
    return [];
  }
}

/**
 * Plugins generate pages from those that a guest sees, and again from those of each audience. What only then appears,
 * such as the listing of a restricted page's tag, is for that audience.
 */
async function generateForAll(site: Site, pages: PageEntry[], report: Report): Promise<[PageEntry, Audience?][]> {
  const open = pages.filter(({ audience }) => !audience);
  const groups = new Map<string, PageEntry[]>([['', []]]);
  for (const page of pages.filter(({ audience, unlisted }) => audience && !unlisted)) {
    const key = JSON.stringify(page.audience);
    if (!groups.get(key)?.push(page)) groups.set(key, [page]);
  }
  const made = new Map<string, [PageEntry, Audience?]>();
  for (const group of groups.values()) {
    const audience = group[0]?.audience;
    site.setPages([...open, ...group.map((page) => ({ ...page, audience: undefined }))]);
    for (const plugin of site.plugins.toReversed()) {
      for (const entry of await generatedEntries(site, plugin, report)) {
        const [first, others] = made.get(entry.path) ?? [];
        if (!first) made.set(entry.path, [entry, audience]);
        else if (audience && others && first.stamp === entry.stamp)
          made.set(entry.path, [first, inAny(others, audience)]);
      }
    }
  }
  return [...made.values()];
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
        ? `${rival.file} and ${entry.file} both have the URL ${entry.path}.`
        : `${entry.path} and ${rival.path} (${rival.file}) differ only in letter case, which many hosts ignore.`;
    report.error(placeOfKeys(site, entry, ['url', 'slug']), `${cause} Rename one, or give it another slug.`);
  }
  for (const route of site.routes) {
    const page =
      isFixed(route) && ['GET', 'ALL'].includes(route.method) && byPath.get(normalisePath(route.pattern) ?? '');
    if (!page || route.plugin.kind === 'builtin') continue;
    const both = `${page.file} and a route of ${describePlugin(route.plugin)}`;
    report.error(
      placeOfKeys(site, page, ['url', 'slug']),
      `${both} both have the URL ${page.path}. Change one of them.`,
    );
  }
  return byPath;
}

/** One warning for each layout or type that nobody declares, however many pages name it. */
function warnOfFallbacks(site: Site, entries: PageEntry[], report: Report): void {
  const layouts = new Set(site.templates.namesIn(site.settings.theme, 'layouts/'));
  for (const key of ['layout', 'type'] as const) {
    const lost = entries.filter(
      ({ [key]: name, unlisted }) =>
        name !== undefined && !unlisted && !layouts.has(name) && !(key === 'type' && site.pageTypes.has(name)),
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
  keep?: Keep,
): Promise<PageEntry[]> {
  const byPath = contentByPath(
    site,
    content.map((entry) => restrictions.apply(entry)),
    report,
  );
  const writer = new PackWriter(site.root);
  keep ??= (meta, body) => entryOf(meta, body, writer);
  for (const page of site.singlePages.values()) {
    if (!byPath.has(page.path))
      byPath.set(page.path, restrictions.apply(await singlePageEntry(site, page, keep, report)));
  }
  writer.flush();

  // A generated page only fills a gap, so it must not hide a route.
  const routed = new Set(
    site.routes
      .filter((route) => isFixed(route) && ['GET', 'ALL'].includes(route.method))
      .map((route) => normalisePath(route.pattern)),
  );
  for (const [entry, audience] of await generateForAll(site, [...byPath.values()], report)) {
    if (!byPath.has(entry.path) && !routed.has(entry.path)) byPath.set(entry.path, restrictions.apply(entry, audience));
  }
  const entries = [...byPath.values()];
  site.setPages(entries);
  checkSections(site, entries, report);
  checkAllAccess(site, content, (page, key) => placeOfOwnKey(site, page, key), report);
  checkIncludes(site, restrictions, report);
  warnOfFallbacks(site, entries, report);
  checkAttributes(site, entries, (page, key) => placeOfKeys(site, page, [key]), report);
  return entries;
}
