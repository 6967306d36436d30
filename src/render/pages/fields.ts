import type { Key } from '../../api/fields.ts';
import { plainText } from '../../content/plain-text.ts';
import type { Model } from '../../fields/model.ts';
import { isPlainObject, own } from '../../formats/json.ts';
import { foldText } from '../../formats/keywords.ts';
import type { PageEntry, PageSources } from './page-index.ts';

const OWN_FIELDS = new Set('path kind file title description date expires layout type order tags lang'.split(' '));

export function pageKey(model: Model, handle: string): Key | undefined {
  return model.category('page').find((key) => key.handle === handle);
}

function valueAt(model: Model, entry: PageEntry, key: Key): unknown {
  return model.load(key, own(entry.attributes, key.handle) ?? null);
}

/** As `[value ?? []].flat()`, which takes twenty times as long. */
function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

/** Reads what a query compares for `field`: a page's own, a column of a key, or a part of an undeclared attribute. */
export function readerOf(model: Model, field: string): (entry: PageEntry) => unknown[] {
  if (OWN_FIELDS.has(field)) return (entry) => listOf(entry[field as keyof PageEntry]);
  const [handle = '', ...parts] = field.split('.');
  const key = pageKey(model, handle);
  if (key) return (entry) => own(key.columns(valueAt(model, entry, key)), parts.join('.')) ?? [];

  const inside = (values: unknown[], part: string): unknown[] =>
    values.flatMap((value) => (isPlainObject(value) ? (own(value, part) ?? []) : []));
  return ({ attributes }) => {
    const whole = own(attributes, field);
    return whole === undefined ? [handle, ...parts].reduce(inside, [attributes]) : listOf(whole);
  };
}

/** Tests for every word of `text`: in `fields`, else in the title, description, tags, `indexed` attributes and body. */
export function keywordTest(
  sources: PageSources,
  text: string,
  fields: string[] | null,
): (entry: PageEntry) => boolean {
  const { model } = sources;
  const words = foldText(text).split(/\s+/).filter(Boolean);
  const indexed = model.category('page').flatMap((key) => (key.indexed ? key.handle : []));
  const readers = (fields ?? ['title', 'description', 'tags', ...indexed, 'text']).map((field) => {
    const key = pageKey(model, field);
    if (key) return (entry: PageEntry) => key.text(valueAt(model, entry, key));
    if (field === 'text') return (entry: PageEntry) => plainText(sources.bodyOf(entry)?.parts ?? []);
    const read = readerOf(model, field);
    return (entry: PageEntry) => read(entry).join(' ');
  });
  return (entry) => {
    let missing = words;
    for (const read of readers) {
      if (missing.length === 0) break;
      const held = foldText(read(entry));
      missing = missing.filter((word) => !held.includes(word));
    }
    return missing.length === 0;
  };
}
