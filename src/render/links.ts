import { posix } from 'node:path';
import { isPageFile } from '../content/paths.ts';
import { escapeHtml } from '../host/html.ts';
import type { Frame } from './frame.ts';
import { linkTo } from './urls.ts';

/** In HTML from Markdown, a `<` that is text is escaped, so this finds only real tags. */
const LINK =
  /(<(?:a|area|audio|embed|form|iframe|img|link|script|source|track|video)\s[^>]*?(?<=\s)(?:href|src|action)=)(["'])(.*?)\2/gis;
/** Most pages link only from the root or to other sites, and this is cheaper than finding their tags. */
const RELATIVE = /(?:href|src|action)=["'](?!https?:|[/#])/i;

function decoded(path: string): string {
  try {
    return decodeURIComponent(path.replaceAll('&amp;', '&')).normalize();
  } catch {
    return path;
  }
}

function resolveLink(frame: Frame, link: string, file: string): string {
  const { site } = frame;
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/|[#?]|$)/i.test(link)) return link;
  if (link[0] === '/') return escapeHtml(linkTo(site, '')) + link;

  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(link) ?? [];
  const target = posix.join(posix.dirname(file), decoded(path));
  if (!target.startsWith('content/')) return link;
  frame.read(`published:${target}`);
  const published = isPageFile(target) ? site.pages.ofFile(target)?.path : site.publicPathOf(target);
  return published === undefined ? link : escapeHtml(linkTo(site, published)) + rest;
}

/**
 * Makes an author's links work wherever the page ends up. One from the root gets the site's prefix, and one to a file
 * or page beside the source gets that file's URL. Any other is left as written.
 */
export function withLinks(frame: Frame, html: string, file: string): string {
  if (!frame.site.settings.base && !RELATIVE.test(html)) return html;
  return html.replace(
    LINK,
    (_, start: string, quote: string, link: string) => `${start}${quote}${resolveLink(frame, link, file)}${quote}`,
  );
}
