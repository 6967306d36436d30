import type { LocalText } from '../api/languages.ts';
import { isPlainObject } from '../formats/json.ts';
import { languageTag, ownNameOf } from '../languages/tags.ts';
import { Translator } from '../languages/translator.ts';
import { complain, type Declaration, memberOf } from './declaration.ts';
import { InvalidValue } from './invalid-value.ts';

/** Under this, an object of the model has those of its texts that differ by language, as they were declared. */
const DECLARED = Symbol('declared');

type Declared = { [DECLARED]?: Record<string, LocalText> };

const isWords = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

/** `languages` are the site's, which may be ones that `Intl` does not know. */
function isLanguage(written: string, languages: string[]): boolean {
  const tag = languageTag(written);
  return Boolean(tag && (languages.includes(tag) || ownNameOf(tag)));
}

/** Text or a map by language, from what was written. Throws `InvalidValue`. */
export function asLocalText(written: unknown, languages: string[]): LocalText {
  if (isWords(written)) return String(written);
  const versions = isPlainObject(written) ? Object.entries(written) : [];
  if (versions.length === 0) throw new InvalidValue('must be text, or a map by language like { de: Name, fr: Nom }');
  for (const [tag, text] of versions) {
    if (!isLanguage(tag, languages)) {
      const remedy = text === null ? 'Put a text that has a comma in quotes.' : 'Use a tag such as de or pt-BR.';
      throw new InvalidValue(`has the unknown language "${tag}". ${remedy}`);
    }
    if (!isWords(text)) throw new InvalidValue(`must have text for the language "${tag}"`);
  }
  return Object.fromEntries(versions.map(([tag, text]) => [tag, String(text)]));
}

/** These members of a declaration in the site's language. Spread them into an object, and `localized` can read them. */
export function textsAt<Name extends string>(declaration: Declaration, ...names: Name[]): { [N in Name]?: string } {
  const { env } = declaration;
  const texts: { [N in Name]?: string } & Declared = {};
  for (const name of names) {
    const written = memberOf(declaration, name).value;
    if (written === undefined || written === null) continue;
    try {
      const text = asLocalText(written, env.languages);
      Object.assign(texts, { [name]: env.localize(text) });
      if (Translator.varies(text)) texts[DECLARED] = { ...texts[DECLARED], [name]: text };
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      complain(declaration, `"${name}" ${error.message}`, name);
    }
  }
  return texts;
}

/** A copy of an object, with the texts that it has from `textsAt` in another language. */
export function localized<Holder extends object>(holder: Holder, localize: (text: LocalText) => string): Holder {
  const declared = Object.entries((holder as Declared)[DECLARED] ?? {});
  return { ...holder, ...Object.fromEntries(declared.map(([name, text]) => [name, localize(text)])) };
}
