import type { Context, Json } from 'precast';
import { spellingOf } from '../source/keys.ts';
import { editPage, partsOf } from '../source/page-text.ts';
import { withLinksFrom } from '../source/relative-links.ts';
import { diskOf, openSource, type Source } from '../sources.ts';
import { linkTo } from '../urls.ts';

export interface Translation {
  lang: string;
  name: string;
  url: string;
  isMissing: boolean;
}

/** The language whose folder a file is in, and the file's path below that folder. */
function placeOf(ctx: Context, file: string): { lang: string | undefined; rest: string } {
  const byDepth = ctx.site.languages.toSorted((a, b) => b.home.length - a.home.length);
  const inFolder = byDepth.find(({ home }) => home !== '/' && file.startsWith(`content${home}`));
  return { lang: inFolder?.lang, rest: file.slice(`content${inFolder?.home ?? '/'}`.length) };
}

/** The file that has the same page or area in each other language, or that would have it. */
async function versionsOf(
  ctx: Context,
  { file, page }: Source,
): Promise<{ lang: string; name: string; other: Source }[]> {
  const { languages, lang: usual } = ctx.site;
  const { lang: own = page?.lang ?? usual, rest } = placeOf(ctx, file);
  const paired = page ? (ctx.pages.get(page.path)?.translations ?? []) : [];

  const found = [];
  for (const { lang, name, home } of languages.filter((language) => language.lang !== own)) {
    const known = paired.find((other) => other.lang === lang && !other.original)?.file;
    const other = await openSource(ctx, known ?? `content${home}${rest}`);
    if (other && other.file !== file) found.push({ lang, name, other });
  }
  return found;
}

/** The same page or area in each other language, or the way to start it. */
export async function translationsOf(ctx: Context, source: Source): Promise<Translation[]> {
  if (!source.version) return [];
  return (await versionsOf(ctx, source)).map(({ lang, name, other }) => {
    const url = linkTo(ctx, 'edit', { file: other.file, from: other.version ? undefined : source.file });
    return { lang, name, url, isMissing: !other.version };
  });
}

const keyIn = (text = ''): Json | undefined => partsOf(text, false).values.translationKey;

/** The text for a page that goes to the file `to`. Translations pair by their place, so it gains a key that names the old one. */
export async function keptPaired(ctx: Context, source: Source, to: string, text: string): Promise<string> {
  const [old, next] = [placeOf(ctx, source.file), placeOf(ctx, to)];
  const nameOf = (rest: string): string => rest.replace(/(?:(?:^|\/)_?index)?\.\w+$/i, '') || '/';
  if (keyIn(text) || old.lang !== next.lang || nameOf(old.rest) === nameOf(next.rest)) return text;
  const others = (await versionsOf(ctx, source)).flatMap(({ other }) => other.version ?? []);
  if (others.length === 0) return text;
  return editPage(text, { translationKey: others.map((other) => keyIn(other.text)).find(Boolean) ?? nameOf(old.rest) });
}

/** The text that a translation starts from: the original's, without what gives that its address and language. */
export function translationStart(ctx: Context, { file, isArea, version }: Source, to: string): string {
  const text = version?.text ?? '';
  if (isArea) return text;
  const { values } = partsOf(text, false);
  const dropped = ['url', 'aliases', 'lang'].flatMap((name) => spellingOf(values, name) ?? []);
  const bare = editPage(text, Object.fromEntries(dropped.map((key) => [key, undefined])));
  return withLinksFrom(bare, file, to, (target) => diskOf(ctx).has(target));
}
