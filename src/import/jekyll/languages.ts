// Jekyll has no languages. Sites give each page a `lang`, and some let Polyglot put each language below its own path.
import type { OldSite } from '../reading/old-site.ts';
import { textOf, textsOf } from '../reading/values.ts';
import type { JekyllConfig } from './config.ts';
import type { JekyllPage } from './pages.ts';

/** Gives the pages their languages and pairs, and the site its own. */
export function applyLanguages(
  pages: JekyllPage[],
  { settings, plugins }: JekyllConfig,
): Pick<OldSite, 'lang' | 'languages'> {
  const written = pages.map(({ values }) => textOf(values.lang));
  const home = pages.find(({ url }) => url === '/')?.values.lang;
  const lang = textOf(settings.default_lang ?? settings.lang ?? settings.locale ?? home)?.replace('_', '-') ?? 'en';
  const isPolyglot = plugins.has('jekyll-polyglot');
  const others = [...new Set(written)].filter((code) => code !== undefined).filter((code) => !lang.startsWith(code));
  // A language counts once it has URLs of its own. A lone page in another one only says so.
  const codes = others.filter((code) =>
    isPolyglot
      ? textsOf(settings.languages).includes(code)
      : pages.some(({ url }) => url.toLowerCase().startsWith(`/${code.toLowerCase()}/`)),
  );
  for (const [at, page] of pages.entries()) {
    const { ref, page_id, translation_key } = page.values;
    const code = codes.find((each) => each === written[at] || (!written[at] && page.url.startsWith(`/${each}/`)));
    const prefix = code && page.url.toLowerCase().startsWith(`/${code.toLowerCase()}/`) ? code.length + 1 : 0;
    page.lang = code ?? (codes.length > 0 ? lang : written[at]);
    page.translationKey = textOf(page_id ?? ref ?? translation_key) ?? page.url.slice(prefix);
    if (isPolyglot && code && prefix === 0) page.url = `/${code}${page.url}`;
  }
  const languages = [lang, ...codes].map((code) => [code, { fallback: (isPolyglot && code !== lang) || undefined }]);
  return { lang, languages: codes.length > 0 ? Object.fromEntries(languages) : undefined };
}
