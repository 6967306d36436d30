import { posix } from 'node:path';
import type { Json } from 'precast';
import { editPage, partsOf } from './page-text.ts';

/** Code, which is stepped over, or the start of an address and the address. */
const LINK =
  /^ *(```+|~~~+)[\s\S]*?^ *\1|`[^`\n]+`|(\]\(\s*<|^ {0,3}\[[^\]^][^\]]*\]: *<)([^>\n]+)|(\]\(\s*|^ {0,3}\[[^\]^][^\]]*\]: *)((?:[^\s()]|\([^\s()]*\))+)|(\b(?:src|href|poster|link|page|folder)=["'])([^"'\n]+)|(\b(?:src|href|poster|link|page|folder)=)([^\s"'}>]+)/gm;

function decoded(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

/** The text for a page that goes to another folder, in which each relative link to a file still leads to that file. */
export function withLinksFrom(text: string, from: string, to: string, exists: (file: string) => boolean): string {
  const [oldFolder, folder] = [posix.dirname(from), posix.dirname(to)];
  if (oldFolder === folder) return text;

  function rebased(link: string, encode: (path: string) => string): string {
    const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(link) ?? [];
    if (/^(?:$|\/|[a-z][a-z\d+.-]*:)/i.test(path)) return link;
    const target = posix.join(oldFolder, decoded(path));
    if (![target, `${target}.md`].some(exists)) return link;
    const result = posix.relative(folder, target === from ? to : target) || '.';
    return encode(result) + (path.endsWith('/') ? '/' : '') + rest;
  }

  const inValue = (value: Json): Json => {
    if (Array.isArray(value)) return value.map(inValue);
    if (typeof value === 'string') return /^[^\n]+\.\w{2,8}$/.test(value) ? rebased(value, String) : value;
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inValue(item as Json)]));
  };

  const { body, values } = partsOf(text, false);
  const linked = body.replace(LINK, (all: string, _fence, ...groups: (string | undefined)[]) => {
    const at = groups.slice(0, 8).findIndex((group) => group !== undefined);
    if (at < 0) return all;
    const isBare = at === 2 || at === 6;
    return groups[at] + rebased(groups[at + 1] ?? '', (path) => (isBare ? path.replaceAll(' ', '%20') : path));
  });
  const keys = Object.entries(values).filter(([key]) => !/^(?:title|slug|url|aliases)$/i.test(key));
  return editPage(text, Object.fromEntries(keys.map(([key, value]) => [key, inValue(value)])), linked);
}
