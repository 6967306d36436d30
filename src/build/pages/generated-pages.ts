import type { PageDetails } from '../../api/controller.ts';
import type { PageMeta } from '../../content/page-meta.ts';
import { normalisePath } from '../../content/paths.ts';
import { type Report, SiteError } from '../../diagnostics/problem.ts';
import { digest } from '../../formats/hash.ts';
import type { Plugin } from '../../host/plugins.ts';
import { failureOf } from '../../render/blocks/blocks.ts';
import { contextOf } from '../../render/context/context.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import { Frame, Run, standIn } from '../../render/reads/frame.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { Site } from '../../render/site/site.ts';
import { type Audience, audienceOf, inAny } from '../../security/access.ts';
import { entryOf, storedAttributes } from '../sources/entry.ts';
import type { Generated } from '../state/state.ts';
import { withLanguage } from './languages.ts';

export function metaOf(
  site: Registry,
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

async function generatedEntries(site: Site, plugin: Plugin, home: string, report: Report): Promise<PageEntry[]> {
  const frame = new Frame(new Run(site, standIn(home)));
  try {
    return ((await plugin.definition.generatePages?.(contextOf(frame, plugin.handle))) ?? []).map((page) => {
      const { title, template, model } = page;
      const path = normalisePath(String(page.path));
      if (!path || !template)
        throw new SiteError(`the generated page "${page.path}" needs a path within the site and a template.`);
      const meta = metaOf(site, plugin, page, report);
      return withLanguage(
        site.settings,
        entryOf({ path, kind: 'generated', title: String(title), template, model, ...meta }),
      );
    });
  } catch (error) {
    report.errors.push(...failureOf(error, `generatePages of plugin "${plugin.handle}"`, plugin, site.root));
    return [];
  }
}

/** Each plugin is asked once for each language, the default one first. */
async function generatedByAll(site: Site, report: Report): Promise<PageEntry[]> {
  const { languages, lang } = site.settings;
  const others = languages.filter((language) => language.lang !== lang).map(({ home }) => home);
  const made: PageEntry[][] = [];
  for (const plugin of site.plugins.toReversed()) {
    for (const home of ['/', ...others]) made.push(await generatedEntries(site, plugin, home, report));
  }
  return made.flat();
}

/**
 * Plugins generate pages from those that a guest sees, and again from those of each audience. What only then appears,
 * such as the listing of a restricted page's tag, is for that audience.
 */
async function generateForAll(site: Site, pages: PageEntry[], report: Report): Promise<Generated['pages']> {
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
    for (const entry of await generatedByAll(site, report)) {
      const [first, others] = made.get(entry.path) ?? [];
      if (!first) made.set(entry.path, [entry, audience]);
      else if (audience && others && first.stamp === entry.stamp)
        made.set(entry.path, [first, inAny(others, audience)]);
    }
  }
  return Array.from(made.values(), ([entry, audience]) => ({ entry, audience }));
}

/** The built-ins read only the snapshot and the details of pages. Another plugin may ask the network, in every build. */
export async function generatePages(
  site: Site,
  pages: PageEntry[],
  last: Generated | undefined,
  report: Report,
): Promise<Generated> {
  const isKnown = site.plugins.every(({ kind, definition }) => kind === 'builtin' || !definition.generatePages);
  const stamps = pages.map(({ stamp, blocks }) => (blocks ? stamp + blocks : stamp));
  const from = isKnown ? digest(JSON.stringify(site.snapshot) + stamps.join()) : '';
  return from && from === last?.from ? last : { from, pages: await generateForAll(site, pages, report) };
}
