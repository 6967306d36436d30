import { lineOfKey } from '../../formats/data/read-data.ts';
import { isPlainObject } from '../../formats/json.ts';
import { languageNamed } from '../../languages/site-languages.ts';
import { Translator } from '../../languages/translator.ts';
import type { Site } from '../../render/site/site.ts';

/** The keys whose text a visitor reads. */
const TEXTS = 'name help placeholder checkboxLabel legend submit confirmation subject text'.split(' ');

/** Where the site's forms and attributes have a text that is not in `lang`, as in `booking.yaml:3 fields.day.name`. */
export function missingTexts({ snapshot, settings }: Site, lang: string): string[] {
  const { languages } = settings;
  if (languages.length === 0) return [];
  // A plain text, and the name that a field gets from its handle, count as the default language's.
  const isDefault = lang === settings.lang;
  const languageOf = (tag: string): string | undefined => languageNamed(languages, tag)?.lang;

  function pathsIn(value: unknown, path: string[]): string[][] {
    const [parent, key = ''] = [path.at(-2), path.at(-1)];
    if (typeof value === 'string') {
      if (isDefault || Translator.varies(value)) return [];
      if (parent === 'fields') return [[...path, 'name']];
      return TEXTS.includes(key) || parent === 'options' ? [path] : [];
    }
    if (typeof value !== 'object' || value === null) return [];
    const members = Object.entries(value);
    if (members.some(([tag]) => languageOf(tag)) && members.every(([, text]) => typeof text === 'string')) {
      return members.some(([tag]) => languageOf(tag) === lang) ? [] : [path];
    }
    const isUnnamed = parent === 'fields' && !isDefault && isPlainObject(value) && value.name === undefined;
    const below = members.flatMap(([name, member]) => pathsIn(member, [...path, name]));
    return isUnnamed ? [[...path, 'name'], ...below] : below;
  }

  return snapshot.declarations
    .filter(({ plugin }) => plugin === undefined)
    .flatMap(({ file, text, at, definition }) =>
      pathsIn(definition, []).map((path) => {
        const keys = path.slice(at.length);
        return `${file}:${lineOfKey(text, keys) || 1} ${keys.join('.')}`;
      }),
    );
}
