function languageName(lang: string): string | undefined {
  try {
    return new Intl.DisplayNames([lang, 'en'], { type: 'language', fallback: 'none' }).of(lang);
  } catch {
    // `lang` is whatever an author wrote.
    return undefined;
  }
}

/** `/trip-reports/` is "Trip reports", and `/de/` is "Deutsch" if its pages are in German of any region. */
export function folderTitle(path: string, lang: string | undefined): string {
  const folder = path.split('/').at(-2) ?? '';
  const isLanguage = `${lang}-`.toLowerCase().replaceAll('_', '-').startsWith(`${folder.toLowerCase()}-`);
  const language = lang && isLanguage ? languageName(folder) : undefined;
  // A hyphen between digits is part of a date.
  const name = language ?? (folder.replace(/_|(?<!\d)-|-(?!\d)/g, ' ').trim() || folder);
  return name.charAt(0).toUpperCase() + name.slice(1);
}
