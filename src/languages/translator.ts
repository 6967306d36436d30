import type { LocalText } from '../api/languages.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { closest } from '../diagnostics/suggest.ts';
import type { Html } from '../formats/html.ts';
import { type Catalogue, placeOfMessage } from './catalogue.ts';
import { formatMessage } from './message.ts';
import { canonicalTag, fallbackTags, foldTag } from './tags.ts';

/** A page's `lang` is whatever its author wrote, and a visitor can ask for any. */
const MOST_LANGUAGES = 200;
const LOOKS_LIKE_KEY = /^[\w-]+(\.[\w-]+)+$/;

/** Finds messages in a site's catalogues. */
export class Translator {
  readonly #siteLang: string;
  readonly #written: Catalogue[];
  readonly #readBuiltIn: (lang: string) => Catalogue[];
  readonly #chains = new Map<string, Catalogue[]>();

  /** `written` are those of the site, its themes and its plugins, strongest first. The others are read when needed. */
  constructor(siteLang: string, written: Catalogue[], readBuiltIn: (lang: string) => Catalogue[]) {
    this.#siteLang = siteLang;
    this.#written = written;
    this.#readBuiltIn = readBuiltIn;
  }

  /** The catalogues of exactly this folded tag, strongest first. */
  catalogues(lang: string): Catalogue[] {
    return [...this.#written.filter((catalogue) => catalogue.lang === lang), ...this.#readBuiltIn(lang)];
  }

  /** All that the site itself says which could show in this language. */
  writtenFor(lang: string): Catalogue['messages'][] {
    const tags = fallbackTags(lang, this.#siteLang);
    return this.#written.filter((catalogue) => tags.includes(catalogue.lang)).map(({ messages }) => messages);
  }

  /** The languages in which the site itself has a message of this group, as the standard spells them. */
  writtenLanguages(group: string): string[] {
    const having = this.#written.filter(({ messages }) =>
      Object.keys(messages).some((key) => key.startsWith(`${group}.`)),
    );
    return [...new Set(having.flatMap(({ lang }) => canonicalTag(lang) ?? []))].sort();
  }

  #chain(lang: string): Catalogue[] {
    let chain = this.#chains.get(lang);
    if (!chain) {
      chain = fallbackTags(lang, this.#siteLang).flatMap((tag) => this.catalogues(tag));
      if (this.#chains.size >= MOST_LANGUAGES) this.#chains.clear();
      this.#chains.set(lang, chain);
    }
    return chain;
  }

  #holderOf(key: string, lang: string): Catalogue | undefined {
    return this.#chain(lang).find(({ messages }) => Object.hasOwn(messages, key));
  }

  translate(key: string, values: Record<string, unknown>, lang: string): string | Html {
    const catalogue = this.#holderOf(key, lang);
    if (!catalogue) {
      const known = this.#chain(lang).flatMap(({ messages }) => Object.keys(messages));
      const guess = closest(String(key), known);
      const remedy = guess ? `Did you mean "${guess}"?` : `Add it to locales/${this.#siteLang}.yaml.`;
      throw new SiteError(`there is no message "${key}". ${remedy}`);
    }
    try {
      return formatMessage(catalogue.messages[key] ?? '', values, catalogue.lang);
    } catch (error) {
      if (!(error instanceof SiteError)) throw error;
      throw new SiteError({ ...placeOfMessage(catalogue, key), message: `the message "${key}" ${error.message}` });
    }
  }

  /** Whether what `localize` makes of this text can depend on the language. */
  static varies(text: LocalText): boolean {
    return typeof text === 'string' ? LOOKS_LIKE_KEY.test(text) : true;
  }

  /** Declared text in a language: the best of a map by language, the message of that key, or else the text itself. */
  localize(text: LocalText, lang: string): string {
    if (typeof text === 'object' && text !== null) {
      const versions = new Map(Object.entries(text).map(([tag, version]) => [foldTag(tag), version]));
      const tags = fallbackTags(lang, this.#siteLang).map((tag) => nearestTag(tag, versions));
      return String(versions.get(tags.find(Boolean) ?? '') ?? Object.values(text)[0] ?? '');
    }
    const isKey = Translator.varies(text) && this.#holderOf(text, lang);
    return isKey ? String(this.translate(text, {}, lang)) : String(text);
  }
}

/** A text that is written for `de-CH` also serves `de`. */
function nearestTag(tag: string, versions: Map<string, unknown>): string | undefined {
  return versions.has(tag) ? tag : [...versions.keys()].find((written) => written.startsWith(`${tag}-`));
}
