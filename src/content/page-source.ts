import { type Place, type Report, SiteError } from '../diagnostics/problem.ts';
import { lineOfKey } from '../formats/data/read-data.ts';
import type { Json } from '../formats/json.ts';
import { lineAt } from '../formats/text.ts';
import { compileAs, syntaxOf } from './body.ts';
import { type FrontMatter, splitFrontMatter } from './front-matter.ts';
import { Ids } from './ids.ts';
import { isPageKey, isReserved, PAGE_KEYS, type PageKey, type PageValues } from './page-keys.ts';
import type { Body, PageMeta } from './page-meta.ts';
import { namesOfFile, pathOfFile } from './paths.ts';
import { textOf } from './plain-text.ts';
import { documentTitleOf } from './whole-document.ts';

/** A `_defaults.yaml`: front matter for every page in its folder and below. */
export interface Defaults {
  file: string;
  text: string;
  values: Record<string, Json>;
}

export interface PageOptions {
  /** From the outermost folder to the innermost. */
  defaults: Defaults[];
  timezone: string;
  /** Gets every key that is not front matter's own, reports what is wrong with them, and gives their stored form. */
  attributes(written: Record<string, Json>, placeOf: (key: string) => Place): Record<string, Json>;
}

/** Where a key was written, and how it was spelt there. */
interface Origin {
  source: Defaults;
  key: string;
}

interface Keys {
  own: PageValues;
  attributes: Record<string, Json>;
  origins: Map<string, Origin>;
  areas: Map<string, Origin & { text: string }>;
}

/** Reads a page's front matter, and gives undefined if that is wrong. The body is compiled when first asked for. */
export function readPage(
  file: string,
  text: string,
  options: PageOptions,
  report: Report,
): { meta: PageMeta; body: () => Body } | undefined {
  const errorsBefore = report.errors.length;
  const front = report.attempt({ file }, () =>
    splitFrontMatter(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text),
  );
  if (!front) return undefined;
  const values = report.attempt({ file }, front.values);
  const keys = readKeys(
    [...options.defaults, { file, text: front.head, values: values ?? {} }],
    options.timezone,
    report,
  );
  const placeOf = (key: string): Place => placeAt(keys.origins.get(key)) ?? { file };
  // Without the page's own keys, every required attribute would be reported as missing.
  const attributes = values ? options.attributes(keys.attributes, placeOf) : {};

  const { slug, url, aliases, areas: _, title, access, ...rest } = keys.own;
  const path = url ?? pathWithSlug(file, slug);
  if (path === undefined)
    report.error(placeOf('slug'), 'slug: the home page has no name to replace. Use "url" instead.');
  else if (isReserved(path)) report.error(placeOf('slug'), `${path} is a path that the server uses. Rename the page.`);

  let compiled: Body | undefined;
  const body = (): Body => {
    compiled ??= compilePage(file, front, keys.areas, report);
    return compiled;
  };
  if (path === undefined || report.errors.length > errorsBefore) {
    // Nobody can ask for this body, and its problems belong in the same run.
    body();
    return undefined;
  }

  const meta: PageMeta = { path, kind: 'content', file, title: title ?? titleOf(body()), ...rest };
  const otherPaths = aliases?.filter((alias) => alias !== path);
  if (access) meta.audience = access;
  if (otherPaths?.length) meta.aliases = otherPaths;
  if (Object.keys(attributes).length > 0) meta.attributes = attributes;
  return { meta, body };
}

/** Later sources win, key by key and area by area. The last one is the page. */
function readKeys(sources: Defaults[], timezone: string, report: Report): Keys {
  const keys: Keys = { own: {}, attributes: {}, origins: new Map(), areas: new Map() };
  for (const source of sources) {
    for (const [key, value] of Object.entries(source.values)) {
      const origin = { source, key };
      const name = key.toLowerCase();
      if (!isPageKey(name)) {
        keys.attributes[key] = value;
        keys.origins.set(key, origin);
        continue;
      }
      try {
        const earlier = keys.origins.get(name);
        if (earlier?.source === source) throw new SiteError(`repeats the key "${earlier.key}". Keep one of them.`);
        if (source !== sources.at(-1) && (name === 'url' || name === 'slug' || name === 'aliases')) {
          throw new SiteError(`would give every page here the same address. Move it to one page's front matter.`);
        }
        keys.origins.set(name, origin);
        setKey(keys.own, name, value, timezone);
        if (name !== 'areas') continue;
        if (!keys.own.areas) keys.areas.clear();
        for (const [area, text] of Object.entries(keys.own.areas ?? {})) keys.areas.set(area, { ...origin, text });
      } catch (error) {
        if (!(error instanceof SiteError)) throw error;
        report.error(placeAt(origin) ?? {}, `${key}: ${error.message}`);
      }
    }
  }
  return keys;
}

/** An empty value takes back what a default said. */
function setKey(own: Partial<Record<PageKey, unknown>>, name: PageKey, value: Json, timezone: string): void {
  const read = value === null || value === '' ? undefined : PAGE_KEYS[name](value, timezone);
  if (read === undefined) delete own[name];
  else own[name] = read;
}

function placeAt(origin: Origin | undefined): Place | undefined {
  return origin && { file: origin.source.file, line: lineOfKey(origin.source.text, [origin.key]) };
}

function pathWithSlug(file: string, slug: string | undefined): string | undefined {
  const path = pathOfFile(file);
  if (slug === undefined) return path;
  return path === '/' ? undefined : path.slice(0, path.lastIndexOf('/', path.length - 2) + 1) + slug;
}

function titleOf(body: Body): string {
  const own = textOf(documentTitleOf(body) ?? '') || body.headings.find(({ text }) => text)?.text;
  return own ?? namesOfFile(body.file).at(-1) ?? 'Home';
}

function compilePage(file: string, { head, body: text }: FrontMatter, areas: Keys['areas'], report: Report): Body {
  const ids = new Ids();
  const body = compileAs(syntaxOf(file), { file, text, firstLine: lineAt(head, head.length) }, ids, report);
  for (const [name, { source, key, text }] of areas) {
    // Text of several lines starts below its key.
    const firstLine = (lineOfKey(source.text, [key, name]) ?? 1) + (text.includes('\n') ? 1 : 0);
    body.areas ??= {};
    body.areas[name] = compileAs('markdown', { file: source.file, text, firstLine }, ids, report).parts;
  }
  return body;
}
