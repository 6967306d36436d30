import { languageNamed, type SiteLanguage } from '../../languages/site-languages.ts';
import { canonicalTag, directionOf, languageTag, ownNameOf } from '../../languages/tags.ts';
import type { Setting } from './setting.ts';

const A_TAG = 'a language tag, such as en or de-CH';

function readLanguage(folder: string, written: Setting): SiteLanguage | undefined {
  const lang = languageTag(folder);
  const ownName = lang && ownNameOf(lang);
  if (!lang) return written.complain(`"${folder}" is not ${A_TAG}.`);
  const hasDetails = typeof written.value === 'object';
  if (hasDetails) written.allowOnly(['name', 'title', 'description', 'fallback']);
  const text = (key: string): string | undefined => (hasDetails ? written.at(key).text() : undefined);
  const name = text('name') ?? (hasDetails || written.value === folder ? undefined : written.text()) ?? ownName;
  if (!name) return written.complain(`unknown language "${folder}". Check its tag, or give it a "name".`);
  return {
    lang,
    name,
    dir: directionOf(lang),
    folder,
    home: `/${folder}/`,
    title: text('title'),
    description: text('description'),
    fallback: (hasDetails && written.at('fallback').flag()) || undefined,
  };
}

/** A map by tag, or a list of tags. */
function readAll(written: Setting): SiteLanguage[] {
  const entries: [string, Setting][] = Array.isArray(written.value)
    ? written.items().map((item) => [item.text() ?? '', item])
    : written.keys().map((folder) => [folder, written.at(folder)]);
  const languages: SiteLanguage[] = [];
  for (const [folder, details] of entries) {
    const language = readLanguage(folder, details);
    const twin = languages.find(({ lang }) => lang === language?.lang);
    if (twin) details.complain(`"${folder}" and "${twin.folder}" are the same language. Keep one of them.`);
    else if (language) languages.push(language);
  }
  return languages;
}

/** `lang` and `languages`. The default language is one of `languages`, and has the very tag that `lang` gives. */
export function readLanguages(site: Setting): { lang: string; languages: SiteLanguage[] } {
  const written = site.at('lang').text();
  const named = written === undefined ? undefined : (canonicalTag(written) ?? site.at('lang').reject(A_TAG));
  const languages = readAll(site.at('languages'));
  const [first] = languages;
  if (!first) return { lang: named ?? 'en', languages };

  const found = languageNamed(languages, named ?? 'en');
  if (named && !found) site.at('lang').reject(`one of languages: ${languages.map(({ folder }) => folder).join(', ')}`);
  const main = found ?? first;
  const lang = named?.startsWith(`${main.lang}-`) ? named : main.lang;
  return { lang, languages: languages.map((language) => (language === main ? { ...main, lang } : language)) };
}
