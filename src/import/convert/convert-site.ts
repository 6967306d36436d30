import { join } from 'node:path';
import { messageOf } from '../../diagnostics/problem.ts';
import { html } from '../../formats/html.ts';
import { lineAt } from '../../formats/text.ts';
import type { NewSite } from '../new-site.ts';
import { madePage, type OldSite, type PageScope, type Reading } from '../reading/old-site.ts';
import { isTrue } from '../reading/values.ts';
import { changeFences, escapeDirectives, hideCode, reveal } from '../syntax/code.ts';
import { convertFence } from '../syntax/fences.ts';
import { tidy } from '../syntax/indentation.ts';
import { reportUndefined } from '../syntax/references.ts';
import { builtInBlocks } from '../syntax/stand-in.ts';
import { keepAnchors } from './anchors.ts';
import { isLanguageTag, translationKeys, withKnownLanguages } from './languages.ts';
import { Links } from './links.ts';
import { pageFile } from './page-file.ts';
import { type NewPage, Places } from './places.ts';
import { addData, configAndTheme, parentThemeOf, standInFile } from './site-files.ts';

interface Conversion extends Reading {
  site: OldSite;
  links: Links;
  /** The site's own blocks, each with the options that it is given. */
  standIns: Map<string, Set<string>>;
  builtInBlocks: Set<string>;
}

const ELSEWHERE = /^https?:\/\//i;

function scopeOf(page: NewPage, { folder, report, links, standIns, builtInBlocks }: Conversion): PageScope {
  const { file } = page.old;
  let text: string | undefined;
  const searched = new Map<string, number>();
  /** The same source again is its next occurrence. */
  const placeOf = (source = '') => {
    text ??= folder.read(file);
    const at = source ? text.indexOf(reveal(source), searched.get(source)) : -1;
    if (at >= 0) searched.set(source, at + 1);
    return { file, line: at < 0 ? undefined : lineAt(text, at) };
  };
  return {
    builtInBlocks,
    task: (cause, source) => report.task(placeOf(source), cause),
    look: (cause, source) => report.look(placeOf(source), cause),
    resolve: (link) => links.resolve(link, page),
    useStandIn(handle, options, source) {
      standIns.set(handle, new Set([...(standIns.get(handle) ?? []), ...options]));
      report.task(placeOf(source), `The block "${handle}" only shows its content. Fill in ${standInFile(handle)}.`);
    },
  };
}

/** The body in our syntax, with its code hidden. */
function bodyOf(page: NewPage, conversion: Conversion): string {
  if (page.old.isMade) return page.old.body;
  const scope = scopeOf(page, conversion);
  let body: string;
  try {
    body = conversion.site.convertBody(page.old, scope);
  } catch (error) {
    scope.task(`A page's syntax is not converted (${messageOf(error)}). The page is as it was written.`);
    body = escapeDirectives(hideCode(page.old.body));
  }
  const linked = conversion.links.rewriteAll(body, page);
  if (!page.file.endsWith('.md')) return linked.trim();
  return tidy(changeFences(reportUndefined(linked, scope), (info) => convertFence(info, scope)));
}

/** An alias cannot lead to another site, so a page does. */
function withPagesThatLeave(site: OldSite): OldSite {
  const leaving = (site.redirects ?? []).filter(([, to]) => ELSEWHERE.test(to));
  const pages = leaving.map(([from, to]) => {
    const body = html`<meta http-equiv="refresh" content="0; url=${to}">\n\n<a href="${to}">${to}</a>`;
    return madePage(from, from, { title: to, listed: false }, body.toString());
  });
  return { ...site, pages: [...site.pages, ...pages] };
}

function addRedirects({ site, links, report }: Conversion, places: Places): void {
  const redirects = new Map(site.redirects?.filter(([, to]) => !ELSEWHERE.test(to)));
  for (const [from, to] of redirects) {
    const page = links.pageAt(to) ?? links.pageAt(redirects.get(to) ?? to);
    if (page) places.addAlias(page, from);
    else report.task({ file: from }, 'A redirect leads to no page, and is left out.');
  }
}

/** Works out every file of the new site, and writes none. */
export function convertSite(old: OldSite, reading: Reading): NewSite {
  const { folder, report } = reading;
  const site = withPagesThatLeave(withKnownLanguages(old, report));
  const places = new Places(site, report);
  const links = new Links(site, places);
  const conversion: Conversion = { ...reading, site, links, standIns: new Map(), builtInBlocks: builtInBlocks() };
  addRedirects(conversion, places);

  // Every link is seen before any page is written, since a link decides which anchors and files are needed.
  const bodies = new Map(places.pages.map((page) => [page, bodyOf(page, conversion)]));
  const keys = translationKeys(places.pages, site);
  const texts = new Map(configAndTheme(site, places.pages, conversion.standIns));
  for (const [page, body] of bodies) {
    const { lang, details, isMade } = page.old;
    // A home page's first heading is seldom its name.
    if (page.path === '/' && !/^# |<h1\b/m.test(body)) details.title ??= site.title;
    const isForeign = !site.languages && lang && isLanguageTag(lang) && !site.lang?.toLowerCase().startsWith(lang);
    const language = { lang: isForeign ? lang : undefined, translationKey: keys.get(page) };
    texts.set(page.file, pageFile(page, keepAnchors(body, page.anchors, site.headingIds), language, report));
    report.count(isTrue(details.draft) ? 'draft' : isMade ? 'list' : 'page');
    report.count('redirect', page.aliases.length);
  }
  const used = places.files.filter(({ isUsed }) => isUsed);
  report.count('file', used.length);

  const layouts = `Layouts and styles are not converted. The site has the ${parentThemeOf(site)} theme.`;
  const feeds = `The feed is /feed.xml${site.url ? '' : ', once config/site.yaml has a url'}. Redirect any other feed to it at your host.`;
  const copies = new Map(used.map(({ old, file }) => [file, join(folder.root, old.file)]));
  const converted = { texts, copies, report, next: [layouts, feeds, 'precast build'] };
  if (site.dataFolder) addData(site.dataFolder, converted, reading);
  return converted;
}
