const RIGHT_TO_LEFT = /^(ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?!-latn)(-|$)|-(arab|hebr)(-|$)/;

/** The form in which tags are compared: `pt_BR` is `pt-br`. */
export function foldTag(lang: string): string {
  return lang.replaceAll('_', '-').toLowerCase();
}

/** The tag as the standard spells it, such as `pt-BR`, or undefined for text that is no tag. */
export function canonicalTag(written: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(written.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** The same, but only for a tag that starts with a language's code. The standard also admits words such as `english`. */
export function languageTag(written: string): string | undefined {
  return /^[a-z]{2,3}(?![a-z])/i.test(written) ? canonicalTag(written) : undefined;
}

/** A page's `lang` as `Intl` takes it, which throws at `en_US`. The usual spellings are passed without asking it. */
export function usableTag(written: string | undefined): string | undefined {
  return written === undefined || /^[a-z]{2,3}(-[a-z]{2})?$/i.test(written) ? written : canonicalTag(written);
}

/** A folded tag and those that it narrows: `de-CH-1996` gives `de-ch-1996`, `de-ch` and `de`. */
export function broaderTags(lang: string): string[] {
  const parts = foldTag(lang).split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}

/** The folded tags in which to look for a text, best first: the language asked for, the site's, and English. */
export function fallbackTags(lang: string, siteLang: string): string[] {
  return [...new Set([...broaderTags(lang), ...broaderTags(siteLang), 'en'])];
}

export function directionOf(lang: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.test(foldTag(lang)) ? 'rtl' : 'ltr';
}

/** What `Intl` knows of a language, as in `Deutsch` for `de`. */
export function ownNameOf(lang: string): string | undefined {
  const name = new Intl.DisplayNames([lang, 'en'], { type: 'language', fallback: 'none' }).of(lang);
  return name && name.charAt(0).toLocaleUpperCase(lang) + name.slice(1);
}
