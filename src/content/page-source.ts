import type { Place, Report } from '../diagnostics/problem.ts';
import { lineOfKey } from '../formats/data/read-data.ts';
import type { Json } from '../formats/json.ts';
import { lineAt } from '../formats/text.ts';
import { compileAs, syntaxOf } from './body.ts';
import { type FrontMatter, splitFrontMatter } from './front-matter.ts';
import { Ids } from './ids.ts';
import { type Dialect, dialectOf } from './markdown/dialect.ts';
import { type Defaults, type Keys, mergeKeys, placeAt } from './merge-keys.ts';
import { isReserved } from './page-keys.ts';
import type { Body, PageMeta } from './page-meta.ts';
import { namesOfFile, pathOfFile } from './paths.ts';
import { textOf } from './plain-text.ts';
import { readPublication } from './publication-keys.ts';
import { documentTitleOf } from './whole-document.ts';

export type { Defaults };

export interface PageOptions {
  /** From the outermost folder to the innermost. */
  defaults: Defaults[];
  timezone: string;
  /** The site's, which a page's own `math` and `emoji` override. */
  dialect?: Dialect;
  /** Gets every key that is not front matter's own, reports what is wrong with them, and gives their stored form. */
  attributes(written: Record<string, Json>, placeOf: (key: string) => Place): Record<string, Json>;
  isDeclared?(key: string): boolean;
}

/**
 * The page stays in the site, so that its blocks are checked and nothing that refers to it is blamed. No template is
 * given it, since one would stumble over what it lacks and report the same mistake again.
 */
const FAULTY = { faulty: true, cache: false, unlisted: true } as const;

/**
 * Reads a page's front matter. The body is compiled when first asked for. A page with mistakes is `faulty`, and
 * undefined only if it has no path.
 */
export function readPage(
  file: string,
  text: string,
  options: PageOptions,
  report: Report,
): { meta: PageMeta; body: () => Body } | undefined {
  const { defaults, timezone } = options;
  const errorsBefore = report.errors.length;
  const split = report.attempt({ file }, () =>
    splitFrontMatter(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text),
  );
  const values = split && report.attempt({ file }, split.values);
  const front = split ?? { head: '', body: '' };
  const keys = mergeKeys([...defaults, { file, text: front.head, values: values ?? {} }], timezone, report);
  const placeOf = (key: string): Place => placeAt(keys.origins.get(key)) ?? { file };
  // Without the page's own keys, every required attribute would be reported as missing.
  const attributes = values ? options.attributes(keys.attributes, placeOf) : {};
  const publication = readPublication(keys.attributes, {
    timezone,
    isDeclared: (key) => options.isDeclared?.(key) ?? false,
    error: (key, message) => report.error(placeOf(key), message),
    warn: (key, message) => report.warn(placeOf(key), message),
  });

  const { slug, url, aliases, areas: _, title, access, ...rest } = keys.own;
  const path = url ?? pathWithSlug(file, slug);
  if (path === undefined)
    report.error(placeOf('slug'), 'slug: the home page has no name to replace. Use "url" instead.');
  else if (isReserved(path)) report.error(placeOf('slug'), `${path} is a path that the server uses. Rename the page.`);
  const isFaulty = report.errors.length > errorsBefore;

  let compiled: Body | undefined;
  const body = (): Body => {
    compiled ??= compilePage(file, front, keys.areas, dialectOf(keys.attributes, options.dialect), report);
    return compiled;
  };
  // Its problems belong in the same run, whether or not anyone asks for it.
  if (isFaulty) body();
  if (path === undefined) return undefined;

  const meta: PageMeta = { path, kind: 'content', file, title: title ?? titleOf(body()), ...publication, ...rest };
  const otherPaths = aliases?.filter((alias) => alias !== path);
  if (rest.draft) delete meta.heldBy;
  if (access) meta.audience = access;
  if (otherPaths?.length) meta.aliases = otherPaths;
  if (Object.keys(attributes).length > 0) meta.attributes = attributes;
  return { meta: isFaulty ? { ...meta, ...FAULTY } : meta, body };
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

function compilePage(
  file: string,
  { head, body: text }: Omit<FrontMatter, 'values'>,
  areas: Keys['areas'],
  dialect: Dialect,
  report: Report,
): Body {
  const ids = new Ids();
  const body = compileAs(syntaxOf(file), { file, text, firstLine: lineAt(head, head.length), dialect }, ids, report);
  for (const [name, { source, key, text }] of areas) {
    // Text of several lines starts below its key.
    const firstLine = (lineOfKey(source.text, [key, name]) ?? 1) + (text.includes('\n') ? 1 : 0);
    body.areas ??= {};
    body.areas[name] = compileAs('markdown', { file: source.file, text, firstLine, dialect }, ids, report).parts;
  }
  return body;
}
