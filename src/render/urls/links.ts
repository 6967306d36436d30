import { posix } from 'node:path';
import { changeLinks, splitLink } from '../../content/links.ts';
import { isPageFile, normalisePath, pathOfFile } from '../../content/paths.ts';
import { escapeHtml } from '../../formats/html.ts';
import { versionsAt } from '../pages/access.ts';
import type { Frame } from '../reads/frame.ts';
import type { Content } from '../site/content.ts';
import { linkTo } from './urls.ts';

/** Most pages link only from the root or to other sites, and this is cheaper than finding their tags. */
const TO_A_FILE =
  /(?:href|src|action|poster|srcset)\s*=\s*(?!["']?(?:https?:|#|\/(?![^"'>]*\.(?:md|markdown|html?)\b)))/i;

const PAGE_ENDINGS = ['.md', '.markdown', '.html', '/index.md', '/_index.md', '/index.markdown', '/index.html'];

/** Where a page's source, or another file in `content/`, is published. */
export function publishedAt(site: Content, source: string): string | undefined {
  return isPageFile(source) ? site.pages.ofFile(source)?.path : site.publicPathOf(source);
}

/** Whether a browser finds something by following `path` from the page that `file` is. */
function leadsSomewhere(site: Content, file: string, path: string): boolean {
  const from = site.pages.ofFile(file)?.path;
  if (from === undefined && path[0] !== '/') return false;
  const target = path[0] === '/' ? path : posix.join(from?.replace(/[^/]*$/, '') ?? '', path);
  const asPage = normalisePath(target) ?? target;
  return (site.pages.get(asPage) ?? site.aliasOf(asPage) ?? site.publicPathOf(`content${target}`)) !== undefined;
}

/**
 * The page that `./b` or `b.html` in `file` stands for, when no file has that name and it would lead nowhere.
 * A link to the file of a page that has moved stands for the page that has its address as an alias.
 */
export function pageMeant(site: Content, file: string, path: string): string | undefined {
  if (path === '') return undefined;
  const source = posix.join(path[0] === '/' ? 'content' : posix.dirname(file), path);
  const stem = source.replace(/\.html?$|\/$/i, '');
  const moved = isPageFile(source) && source.startsWith('content/') ? site.aliasOf(pathOfFile(source)) : undefined;
  const page = PAGE_ENDINGS.map((ending) => site.pages.ofFile(stem + ending)).find(Boolean) ?? moved;
  return page && !leadsSomewhere(site, file, path) ? page.path : undefined;
}

function resolveLink(frame: Frame, link: string, file: string): string {
  const { site } = frame;
  if (link[0] === '#') return link;
  const { path, rest, source } = splitLink(link, file);
  if (link[0] !== '/' || isPageFile(path)) {
    frame.read(`published:${source}`);
    const published = publishedAt(site, source);
    if (published !== undefined) return escapeHtml(linkTo(site, published)) + rest;
    // As it stands, `./` would only lead back to the page that holds it.
    const named = link === './' ? 'index' : path;
    frame.read(`meant:${JSON.stringify([file, named])}`);
    const meant = pageMeant(site, file, named);
    if (meant !== undefined) return escapeHtml(linkTo(site, meant)) + rest;
  }
  return link[0] === '/' ? escapeHtml(linkTo(site, '')) + link : link;
}

/** In a borrowed text, a link to a page of the default language leads to that page in the visitor's. */
function keptInLanguage(frame: Frame, link: string, lang: string): string {
  const { site } = frame;
  const [, written = '', rest = ''] = /^(\/(?!\/)[^?#]*)(.*)$/s.exec(link) ?? [];
  const path = written && normalisePath(written.slice(linkTo(site, '').length));
  const versions = path ? versionsAt(frame, path) : [];
  const isDefault = versions.some((entry) => entry.path === path && entry.language === site.settings.lang);
  const version = isDefault && versions.find(({ language }) => language === lang);
  return version ? escapeHtml(linkTo(site, version.path)) + rest : link;
}

/**
 * Makes an author's links work wherever the page ends up. One from the root gets the site's prefix, and one to a file
 * or a page's source gets that file's URL. Any other is left as written.
 */
export function withLinks(frame: Frame, html: string, file: string): string {
  const { language } = frame.run;
  if (language?.fallback && frame.readTarget().page.original) {
    return changeLinks(html, (link) => keptInLanguage(frame, resolveLink(frame, link, file), language.lang));
  }
  if (!frame.site.settings.base && !TO_A_FILE.test(html)) return html;
  return changeLinks(html, (link) => resolveLink(frame, link, file));
}
