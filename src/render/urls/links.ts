import { changeLinks, splitLink } from '../../content/links.ts';
import { isPageFile } from '../../content/paths.ts';
import { escapeHtml } from '../../formats/html.ts';
import type { Frame } from '../reads/frame.ts';
import type { Content } from '../site/content.ts';
import { linkTo } from './urls.ts';

/** Most pages link only from the root or to other sites, and this is cheaper than finding their tags. */
const TO_A_FILE =
  /(?:href|src|action|poster|srcset)\s*=\s*(?!["']?(?:https?:|#|\/(?![^"'>]*\.(?:md|markdown|html?)\b)))/i;

/** Where a page's source, or another file in `content/`, is published. */
export function publishedAt(site: Content, source: string): string | undefined {
  return isPageFile(source) ? site.pages.ofFile(source)?.path : site.publicPathOf(source);
}

function resolveLink(frame: Frame, link: string, file: string): string {
  const { site } = frame;
  if (link[0] === '#') return link;
  const { path, rest, source } = splitLink(link, file);
  if (link[0] !== '/' || isPageFile(path)) {
    frame.read(`published:${source}`);
    const published = publishedAt(site, source);
    if (published !== undefined) return escapeHtml(linkTo(site, published)) + rest;
  }
  return link[0] === '/' ? escapeHtml(linkTo(site, '')) + link : link;
}

/**
 * Makes an author's links work wherever the page ends up. One from the root gets the site's prefix, and one to a file
 * or a page's source gets that file's URL. Any other is left as written.
 */
export function withLinks(frame: Frame, html: string, file: string): string {
  if (!frame.site.settings.base && !TO_A_FILE.test(html)) return html;
  return changeLinks(html, (link) => resolveLink(frame, link, file));
}
