import type { LanguageMembers, LocalText } from '../../api/languages.ts';
import type { LocalModel } from '../../fields/local-model.ts';
import { languageNamed } from '../../languages/site-languages.ts';
import { canonicalTag } from '../../languages/tags.ts';
import { Translator } from '../../languages/translator.ts';
import type { Frame } from '../reads/frame.ts';

function translatorFor(frame: Frame, lang: string): Translator {
  frame.read(`messages:${lang}`);
  return frame.site.translator;
}

export function translateIn(frame: Frame): LanguageMembers['t'] {
  return (key: string, values: Record<string, unknown> = {}, lang = frame.run.lang) =>
    translatorFor(frame, lang).translate(key, values, lang) as string;
}

export function localize(frame: Frame, text: LocalText, lang?: string): string {
  if (!Translator.varies(text)) return text as string;
  const wanted = lang ?? frame.run.lang;
  return translatorFor(frame, wanted).localize(text, wanted);
}

/** What the site is called in a language. */
export function siteTitleIn({ settings, translator }: Frame['site'], lang: string): string {
  const own = languageNamed(settings.languages, lang)?.title;
  return own ?? (settings.untitled ? String(translator.translate('site.untitled', {}, lang)) : settings.title);
}

/** The field model in the language of what is being rendered. */
export function localModelIn(frame: Frame, lang: string = frame.run.lang): LocalModel {
  frame.read(`messages:${lang}`);
  return frame.site.model.inLanguage(lang);
}

/** The same, for saying why a write was refused, which the command line does in English. */
export function refusalsIn(frame: Frame): LocalModel {
  return localModelIn(frame, frame.site.mode === 'command' ? 'en' : undefined);
}

/** The tag may come from a visitor, so one that is none changes nothing. */
export function setLang(frame: Frame, lang: string | undefined): void {
  // Reusing this output would leave the next render in its own language.
  frame.readLocal();
  frame.run.chosenLang = (lang && canonicalTag(String(lang))) || frame.run.chosenLang;
}
