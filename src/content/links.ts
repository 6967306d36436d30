import { posix } from 'node:path';
import type { Part } from './page-meta.ts';

/** In HTML from Markdown, a `<` that is text is escaped, so this finds only real tags. It steps over what is not markup. */
const TAG =
  /<!--.*?-->|<(?:a|area|audio|embed|form|iframe|img|link|source|track|video)\s(?:[^>"']|"[^"]*"|'[^']*')*>|(<script\b[^>]*>)(.*?<\/script>)/gis;
/** It steps over the values of other attributes, in which `src=a` is only text. */
const ATTRIBUTE = /(\s(href|src|action|poster|srcset)\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))|"[^"]*"|'[^']*'/gi;
const ANCHOR = /\s(?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/|\?|#?$)/i;

/** Nearly every tag that Markdown makes for a link. */
const PLAIN_LINK = /^<a href="[^"]*">$/;

/** Passes each link within the site through `change`. Links are as the HTML has them, with entities and escapes. */
export function changeLinks(html: string, change: (link: string) => string): string {
  const one = (link: string): string => (ELSEWHERE.test(link) ? link : change(link));
  const inTag = (tag: string): string =>
    PLAIN_LINK.test(tag)
      ? `<a href="${one(tag.slice(9, -2))}">`
      : tag.replace(ATTRIBUTE, (all, start = '', name = '', double?: string, single?: string, bare?: string) => {
          if (!name) return all;
          const value = double ?? single ?? bare ?? '';
          const quote = single === undefined ? '"' : "'";
          const changed =
            name.length === 6 && /srcset/i.test(name) ? value.replace(/(?<=^\s*|,\s+)\S*[^\s,]/g, one) : one(value);
          return start + quote + changed + quote;
        });
  return html.replace(TAG, (tag, script?: string, code?: string) =>
    script ? inTag(script) + code : tag.startsWith('<!--') ? tag : inTag(tag),
  );
}

function markupOf(parts: Part[]): string[] {
  return parts.flatMap((part) => (typeof part === 'string' ? part : markupOf(part.parts ?? [])));
}

export function decodeLink(text: string): string {
  const plain = text.replace(/&(?:amp|#x26|#38);/g, '&').replace(/&(?:#x27|#39);/g, "'");
  try {
    return decodeURIComponent(plain).normalize();
  } catch {
    return plain;
  }
}

/** What a link may name after its `#`, decoded as links are: a footnote's id is percent-encoded itself. */
export function anchorsIn(html: string): string[] {
  return Array.from(html.matchAll(ANCHOR), ([, double, single]) => {
    const id = double ?? single ?? '';
    return /^[\w-]*$/.test(id) ? id : decodeLink(id);
  });
}

/** The links that only the whole site can check, a line each. */
export function linksIn(parts: Part[]): string {
  const markup = markupOf(parts);
  const links = new Set<string>();
  let anchors: Set<string> | undefined;
  const isOwnAnchor = (link: string): boolean => {
    anchors ??= new Set(markup.flatMap(anchorsIn));
    return anchors.has(decodeLink(link.slice(1)));
  };
  const note = (link: string): string => {
    if (link[0] !== '#' || !isOwnAnchor(link)) links.add(link);
    return link;
  };
  for (const html of markup) changeLinks(html, note);
  return [...links].join('\n');
}

/** A link's decoded path, the query and anchor after it, and the content file that the path would name from `file`. */
export function splitLink(link: string, file: string): { path: string; rest: string; source: string } {
  const end = link.search(/\?|(?<!&)#|$/);
  const path = decodeLink(link.slice(0, end));
  return { path, rest: link.slice(end), source: posix.join(path[0] === '/' ? 'content' : posix.dirname(file), path) };
}
