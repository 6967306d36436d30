import type { Html } from '../formats/html.ts';
import type { IfTyped } from './site-types.ts';

/**
 * Text that is declared for people to read: the text itself, a map by language, or the key of a message.
 * @example 'Name'; { de: 'Name', fr: 'Nom' }; 'booking.name'
 */
export type LocalText = string | Record<string, string>;

/** A program may read a declaration's text as a string, so its type admits a map only after `precast types`. */
export type DeclaredText = IfTyped<LocalText, string>;

/** One of the site's `languages`. */
export interface Language {
  /** Its tag, such as `pt-BR`. */
  readonly lang: string;
  /** What its own speakers call it. */
  readonly name: string;
  readonly dir: 'ltr' | 'rtl';
  /** The path of its home page, such as `/fr/`. */
  readonly home: string;
}

/** The part of the context that speaks the language of what is being rendered. */
export interface LanguageMembers {
  /** The language of the page being rendered. Elsewhere it is that of the URL's folder, or else the site's. */
  readonly lang: string;
  /** The direction in which `lang` is written. */
  readonly dir: 'ltr' | 'rtl';
  /**
   * A message from the catalogues in `locales/`, with its values put in. `count` chooses among plural forms. The result
   * is text, unless a value is markup from `html`.
   * @example ctx.t('peaks.climbed', { name: 'Eiger', count: 3 })
   */
  t(key: string, values?: Record<string, string | number | undefined>, lang?: string): string;
  t(key: string, values: Record<string, string | number | Html | undefined>, lang?: string): string | Html;
  /** Declared text in this language. */
  localize(text: LocalText, lang?: string): string;
}
