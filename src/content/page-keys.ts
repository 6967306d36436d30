import type { PageCache } from '../api/page.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { lineOfKey } from '../formats/data/read-data.ts';
import { parseDate } from '../formats/dates.ts';
import type { Json } from '../formats/json.ts';
import { type Audience, audienceOf, isAccess } from '../security/access.ts';
import { normalisePath, pathOfAlias } from './paths.ts';

/**
 * The keys that front matter itself understands, each with the reader of its value. A reader gives undefined for a
 * value that says nothing, and throws a `SiteError` for one that it cannot use.
 */
export const PAGE_KEYS = {
  title: text,
  description: text,
  date: time,
  expires: time,
  draft: (value: Json) => flag(value) || undefined,
  slug,
  url: (value: Json) => sitePath(text(value)),
  aliases: (value: Json) => some([...new Set(texts(value).flatMap((alias) => sitePath(alias, pathOfAlias) ?? []))]),
  layout: text,
  type: text,
  order: number,
  tags,
  lang: text,
  cache,
  access,
  areas,
};

export type PageKey = keyof typeof PAGE_KEYS;
export type PageValues = { [Key in PageKey]?: ReturnType<(typeof PAGE_KEYS)[Key]> };

export function isPageKey(key: string): key is PageKey {
  return Object.hasOwn(PAGE_KEYS, key);
}

/** True for the paths that the server keeps for itself. */
export function isReserved(path: string): boolean {
  return /^\/_precast\//i.test(path);
}

function refuse(value: Json, reason: string): never {
  throw new SiteError(`${JSON.stringify(value)} ${reason}`);
}

function some<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined;
}

function text(value: Json): string | undefined {
  if (value === null) return undefined;
  if (typeof value === 'object')
    refuse(value, 'is not text. Give one value, in quotes if it holds brackets or a colon.');
  return String(value).trim().normalize() || undefined;
}

function texts(value: Json): string[] {
  return (Array.isArray(value) ? value : [value]).flatMap((item) => text(item) ?? []);
}

function time(value: Json, timezone: string): number {
  return parseDate(value, timezone).getTime();
}

function number(value: Json): number {
  const result = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof result === 'number' && Number.isFinite(result) ? result : refuse(value, 'is not a number. Use digits.');
}

/** Undefined for a value that is neither true nor false. */
export function flagOf(value: Json): boolean | undefined {
  const word = typeof value === 'object' ? '' : String(value).trim();
  if (/^(?:true|yes|y|on|1)$/i.test(word)) return true;
  return /^(?:false|no|n|off|0)$/i.test(word) ? false : undefined;
}

function flag(value: Json, remedy = 'Write true or false.'): boolean {
  return flagOf(value) ?? refuse(value, `is neither true nor false. ${remedy}`);
}

/** YAML reads a value that was forgotten as null. To lift a restriction, `source` must spell it out. */
export function refuseBlank(key: string, value: Json, source: string): void {
  if (value !== null && value !== '') return;
  const line = source.split('\n')[(lineOfKey(source, [key]) ?? 0) - 1] ?? '';
  if (value === null && RegExp(`${key}["']?\\s*:\\s*(?:null\\b|~)`, 'i').test(line)) return;
  throw new SiteError(`has no value. Give it one, or write "${key}: null" to make this public.`);
}

function tags(value: Json): string[] | undefined {
  const unique = new Map<string, string>();
  for (const tag of texts(typeof value === 'string' ? value.split(/[,，、،]/) : value)) {
    if (!unique.has(tag.toLowerCase())) unique.set(tag.toLowerCase(), tag);
  }
  return some([...unique.values()]);
}

function sitePath(written: string | undefined, pathOf = normalisePath): string | undefined {
  if (written === undefined) return undefined;
  if (/[?#]/.test(written)) refuse(written, 'holds a "?" or "#", which cannot be part of a path. Leave that part out.');
  const path = pathOf(written) ?? refuse(written, 'leads out of the site. Write a path such as /about/.');
  if (/[\p{Cc}\p{Cs}]/u.test(path)) refuse(written, 'holds a control character. Leave it out.');
  return isReserved(path) ? refuse(written, 'is below /_precast/, which the server uses. Choose another path.') : path;
}

/** The end of a path, to go after the page's folder. */
function slug(value: Json): string | undefined {
  const written = text(value);
  if (written === undefined) return undefined;
  const path = /^[/\\]/.test(written) ? undefined : normalisePath(`./${written}`);
  if (path && path !== '/') return path.slice(1);
  return refuse(written, `is not a name inside the page's folder. Write a name such as my-trip, or use "url" instead.`);
}

function cache(value: Json): PageCache {
  const remedy = 'Write true, false or { lifetime: 600 }, in seconds.';
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return flag(value, remedy);
  const stray = Object.keys(value).find((key) => key !== 'lifetime');
  if (stray !== undefined) throw new SiteError(unknown('setting', stray, ['lifetime']));
  if (value.lifetime === undefined || value.lifetime === null) return {};
  const lifetime = number(value.lifetime);
  return lifetime >= 0 ? { lifetime } : refuse(lifetime, `is less than zero. ${remedy}`);
}

function access(value: Json): Audience | undefined {
  if (isAccess(value)) return audienceOf(value);
  return refuse(value, 'names no group or permission. Write "members", a handle, or a list such as [guides, board].');
}

/** Markdown by name, which is empty for an area to hide. */
function areas(value: Json): Record<string, string> {
  const remedy = 'Give each area its Markdown, or false to hide it, as in "areas: { sidebar: false }".';
  if (typeof value !== 'object' || value === null || Array.isArray(value)) refuse(value, `names no area. ${remedy}`);
  const markdown = (content: Json): string => {
    if (content === false || content === null) return '';
    return typeof content === 'object' || content === true
      ? refuse(content, `is not text. ${remedy}`)
      : String(content);
  };
  return Object.fromEntries(Object.entries(value).map(([name, content]) => [name, markdown(content)]));
}
