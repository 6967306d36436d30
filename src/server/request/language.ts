import { languageAt } from '../../languages/site-languages.ts';
import { usableTag } from '../../languages/tags.ts';
import { NOT_FOUND_PATH, type PageEntry } from '../../render/pages/page-index.ts';
import type { Site } from '../../render/site/site.ts';

/** The path of a request below the site's prefix, as far as it can be read. */
function pathOf({ settings: { base } }: Site, url: string): string {
  const written = url.replace(/\?.*/s, '');
  try {
    const path = decodeURIComponent(written).normalize();
    return path.startsWith(`${base}/`) ? path.slice(base.length) : '/';
  } catch {
    return written;
  }
}

/** The home of the language whose folder a URL is in. */
export function homeAt(site: Site, url: string): string {
  return languageAt(site.settings.languages, pathOf(site, url))?.home ?? '/';
}

/** On a site without `languages`, a `404.md` with a `lang` in a folder at the top speaks for that folder. */
function notFoundOfFolder(site: Site, path: string): PageEntry | undefined {
  const page = site.pages.get(`/${path.split('/', 2)[1]}/404/`);
  return page?.lang && !page.audience ? page : undefined;
}

/** The page that says, in the language of a URL, that there is nothing at it. */
export function notFoundPageAt(site: Site, url: string): PageEntry | undefined {
  const own = site.pages.get(homeAt(site, url) + NOT_FOUND_PATH.slice(1)) ?? site.pages.get(NOT_FOUND_PATH);
  return notFoundOfFolder(site, pathOf(site, url)) ?? own;
}

/** The language in which to answer a URL for which no page is rendered: that of its page, its folder or the site. */
export function langAt(site: Site, url: string): string {
  const { lang, languages } = site.settings;
  const path = pathOf(site, url);
  const page = site.pages.get(path) ?? notFoundOfFolder(site, path);
  return page?.language ?? usableTag(page?.lang) ?? languageAt(languages, path)?.lang ?? lang;
}

/** A message for whoever asked for a URL. */
export function sayAt(site: Site, url: string | undefined, key: string): string {
  return String(site.translator.translate(key, {}, langAt(site, url ?? '/')));
}
