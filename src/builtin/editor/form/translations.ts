import type { Context } from 'precast';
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

/** The same page or area in each other language, or the way to start it. */
export async function translationsOf(ctx: Context, { file, page, version }: Source): Promise<Translation[]> {
  const { languages, lang: usual } = ctx.site;
  if (!version) return [];
  const byDepth = languages.toSorted((a, b) => b.home.length - a.home.length);
  const inFolder = byDepth.find(({ home }) => home !== '/' && file.startsWith(`content${home}`));
  const own = inFolder?.lang ?? page?.lang ?? usual;
  const rest = file.slice(`content${inFolder?.home ?? '/'}`.length);
  const paired = page ? (ctx.pages.get(page.path)?.translations ?? []) : [];

  const found: Translation[] = [];
  for (const { lang, name, home } of languages.filter((language) => language.lang !== own)) {
    const known = paired.find((other) => other.lang === lang && !other.original)?.file;
    const other = await openSource(ctx, known ?? `content${home}${rest}`);
    if (!other || other.file === file) continue;
    const url = linkTo(ctx, 'edit', { file: other.file, from: other.version ? undefined : file });
    found.push({ lang, name, url, isMissing: !other.version });
  }
  return found;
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
