import { Report } from '../diagnostics/problem.ts';
import { isPlainObject, type Json } from '../formats/json.ts';
import { activeMarkupIn, isActiveAddress } from '../security/active-markup.ts';
import { compileAs, syntaxOf } from './body.ts';
import { Ids } from './ids.ts';
import type { Syntax } from './markdown/directives.ts';
import type { Part } from './page-meta.ts';
import { parsePage } from './parse-page.ts';

/** These are never addresses, and may well start with "JavaScript: ". */
const PROSE = /^(?:title|subtitle|description|summary|caption|alt|label|tags)$/i;

/** A template may print any value as markup, as Markdown or as a link. */
function inValue(value: Json, key: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => inValue(item, key));
  if (isPlainObject(value)) return Object.entries(value).flatMap(([name, item]) => inValue(item as Json, name));
  if (typeof value !== 'string') return [];
  const links = value.includes('](') || value.includes(']:') ? inText('markdown', value) : [];
  // Words such as "a<b" and "Vec<T, U>" are no danger without a value for an attribute.
  const tags = activeMarkupIn(value).filter((tag) => /=|^<(?:script|style)/i.test(tag));
  return [...(!PROSE.test(key) && isActiveAddress(value) ? [value] : []), ...tags, ...links];
}

function inParts(parts: Part[]): string[] {
  const markup = (each: Part[]): string =>
    each.map((part) => (typeof part === 'string' ? part : `<hr>${markup(part.parts ?? [])}<hr>`)).join('');
  const inOptions = (each: Part[]): string[] =>
    each.flatMap((part) =>
      typeof part === 'string' ? [] : [...inValue(part.options, ''), ...inOptions(part.parts ?? [])],
    );
  return [...activeMarkupIn(markup(parts)), ...inOptions(parts)];
}

/** What is a formula with one setting is markup with another, and the setting can change after the text is saved. */
function inText(syntax: Syntax, text: string): string[] {
  return (text.includes('$') ? [undefined, true, false] : [undefined]).flatMap((math) => {
    const source = { file: '', text, firstLine: 1, dialect: { math } };
    return inParts(compileAs(syntax, source, new Ids(), new Report()).parts);
  });
}

/**
 * All in a page or an area that could run a script in a reader's browser: tags, and the values of front matter and of
 * blocks' options. It errs on the side of finding too much. The name of the `file` says whether the text is Markdown.
 * @example activeContentOf('content/a.md', 'Hi <img src=x onerror=run()>') // ['<img src=x onerror=run()>']
 */
export function activeContentOf(file: string, text: string): string[] {
  // An area has no front matter, so what looks like it there is part of the text.
  const { body, values } = /(?:^|\/)_areas\//.test(file) ? { body: text, values: {} } : parsePage(text);
  const inKeys = Object.entries<Json>(values).flatMap(([key, value]) =>
    key.toLowerCase() === 'areas' && isPlainObject(value)
      ? Object.values(value).flatMap((area) => inText('markdown', String(area)))
      : inValue(value, key),
  );
  return [...new Set([...inKeys, ...inText(syntaxOf(file), body)])];
}
