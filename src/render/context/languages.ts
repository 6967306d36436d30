import type { Language, LanguageMembers, LocalText } from '../../api/languages.ts';
import type { SiteLanguage } from '../../languages/site-languages.ts';
import { canonicalTag } from '../../languages/tags.ts';
import { Translator } from '../../languages/translator.ts';
import type { Frame } from '../reads/frame.ts';

/** The language of what is being rendered. It is no read of the page, since shared output is kept apart by language. */
export function langOf(frame: Frame): string {
  frame.read('languages:');
  return frame.run.lang;
}

/** The one of the site's `languages` that is being rendered. */
export function languageOf(frame: Frame): SiteLanguage | undefined {
  frame.read('languages:');
  return frame.run.language;
}

export function languagesOf(frame: Frame): Language[] {
  frame.read('languages:');
  return frame.site.settings.languages.map(({ lang, name, dir, home }) => ({ lang, name, dir, home }));
}

function translatorFor(frame: Frame, lang: string): Translator {
  frame.read(`messages:${lang}`);
  return frame.site.translator;
}

export function translateIn(frame: Frame): LanguageMembers['t'] {
  return (key: string, values: Record<string, unknown> = {}, lang = langOf(frame)) =>
    translatorFor(frame, lang).translate(key, values, lang) as string;
}

export function localize(frame: Frame, text: LocalText, lang?: string): string {
  if (!Translator.varies(text)) return text as string;
  const wanted = lang ?? langOf(frame);
  return translatorFor(frame, wanted).localize(text, wanted);
}

/** The tag may come from a visitor, so one that is none changes nothing. */
export function setLang(frame: Frame, lang: string | undefined): void {
  // Reusing this output would leave the next render in its own language.
  frame.readLocal();
  frame.run.chosenLang = (lang && canonicalTag(String(lang))) || frame.run.chosenLang;
}
