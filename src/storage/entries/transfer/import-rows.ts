import type { Key } from '../../../api/fields.ts';
import { SiteError } from '../../../diagnostics/problem.ts';
import { isLink } from '../../../fields/entity.ts';
import { InvalidValue } from '../../../fields/invalid-value.ts';
import { explain, isEmpty } from '../../../fields/values.ts';
import { type Json, own } from '../../../formats/json.ts';
import { languageTag } from '../../../languages/tags.ts';
import { countingNumber } from '../../database/tables.ts';
import { type Data, dataOf, type EntryRow, type EntryScope, hasOwnLang } from '../rows.ts';
import { cellOf, inputOf, isDate, textOf, truthOf } from './cells.ts';
import { plainDate } from './conventions.ts';
import type { Format } from './export.ts';
import type { Columns } from './import-columns.ts';

/** One row of a file, checked. It is plain JSON. */
export interface Incoming {
  /** Its line in CSV, and its place in the list in JSON. */
  at: number;
  /** Only a row from an export has one. */
  id?: number;
  /** The entry that it was exported from is here. */
  isUpdate: boolean;
  /** Its values, or for an update, those that differ. */
  stored: Data;
  slug?: string;
  lang?: string;
  spam?: boolean;
  createdAt?: number;
  updatedAt?: number;
}

/** What it takes to check the rows of one file. */
export interface Reading extends Columns {
  scope: EntryScope;
  format: Format;
  /** Throws a `SiteError` for what is no date. */
  readDate(input: unknown): Date;
  refuse(at: number, message: string): void;
}

/** A row's values by what their columns mean. */
export type Values = Record<string, unknown>;

/** What a row gives for a key, from its column or from those of its parts. Undefined if the file has neither. */
function givenFor({ model }: EntryScope, key: Key, values: Values): unknown {
  const whole = own(values, key.handle);
  const prefix = `${key.handle}.`;
  if (model.typeOf(key).uploads) return own(values, `${prefix}location`) || ((whole as Values)?.location ?? whole);
  const parts = Object.keys(values).filter((name) => name.startsWith(prefix));
  if (parts.length === 0 || !isEmpty(whole)) return whole;
  return Object.fromEntries(parts.map((name) => [name.slice(prefix.length), values[name]]));
}

/** Throws `InvalidValue`, with a whole message. An export's empty value stays empty, whatever the key's default. */
function storedOf({ model }: EntryScope, key: Key, input: unknown, isExported: boolean): Json {
  if (isExported && input !== undefined && isEmpty(input) && !key.required) return null;
  if (model.typeOf(key).uploads && !isEmpty(input)) return cellOf(input as Json);
  const check = (given: unknown) => model.check([key], { [key.handle]: given });
  let checked = check(input);
  // In a spreadsheet, people put several choices into one cell.
  if (checked.refusals[0] && key.multiple && !isLink(key) && typeof input === 'string') {
    checked = check(input.split(/\s*[,;|\n]\s*/));
  }
  if (checked.refusals[0]) throw new InvalidValue(explain(checked.refusals[0]));
  return model.store(key, checked.values[key.handle] ?? model.blank(key));
}

function flagOf(input: unknown): boolean | undefined {
  if (isEmpty(input)) return undefined;
  const flag = truthOf(cellOf(input as Json));
  if (flag !== undefined) return flag;
  throw new SiteError(`${JSON.stringify(input)} must be true or false`);
}

function langOf(input: unknown): string | undefined {
  if (isEmpty(input)) return undefined;
  const tag = languageTag(String(input).trim());
  if (tag) return tag;
  throw new SiteError(`${JSON.stringify(input)} must be a language tag, such as fr or de-CH`);
}

/** Undefined if `read` refuses the value, which is then reported. */
function attempt<T>({ refuse }: Reading, at: number, name: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InvalidValue || error instanceof SiteError)) throw error;
    refuse(at, error.message.startsWith(name) ? error.message : `${name}: ${error.message}`);
    return undefined;
  }
}

function dateInput({ conventions }: Reading, handle: string, given: unknown): unknown {
  return typeof given === 'string' ? plainDate(given, conventions.get(handle) ?? {}) : given;
}

function inputFor(reading: Reading, key: Key, given: unknown): unknown {
  const isCell = reading.format === 'csv' && typeof given === 'string';
  const input = isCell ? inputOf(key, given, reading.conventions.get(key.handle) ?? {}) : given;
  return isDate(key) ? dateInput(reading, key.handle, input) : input;
}

/** The row's values, without those that are as `before` has them. A file is still its location. */
function changesIn(reading: Reading, at: number, values: Values, isExported: boolean, before?: Data): Data {
  const { scope, format } = reading;
  const spell = (value: unknown): unknown => (format === 'csv' ? cellOf(value as Json) : (value ?? null));
  const isKept = (handle: string, given: unknown): boolean =>
    before !== undefined &&
    (given === undefined || JSON.stringify(spell(own(before, handle))) === JSON.stringify(given));

  const stored: Data = {};
  for (const key of scope.entity.keys) {
    const given = givenFor(scope, key, values);
    if (isKept(key.handle, given)) continue;
    const read = () => storedOf(scope, key, inputFor(reading, key, given), isExported);
    stored[key.handle] = attempt(reading, at, key.handle, read) ?? null;
  }
  for (const handle of reading.removed) {
    const given = own(values, handle) as Json | undefined;
    if (isKept(handle, given) || isEmpty(given)) continue;
    stored[handle] = format === 'csv' ? textOf(String(given)) : (given as Json);
  }
  return stored;
}

/** Checks a row, and reports what is wrong with it. `found` is the stored row that has its id. */
export function checkRow(reading: Reading, at: number, values: Values, found: EntryRow | undefined): Incoming {
  const { entity } = reading.scope;
  const timeOf = (name: string): number | undefined =>
    isEmpty(values[name])
      ? undefined
      : attempt(reading, at, name, () => reading.readDate(dateInput(reading, name, values[name])).getTime());

  const createdAt = timeOf('createdAt');
  // Anyone's table can have a column of ids. Only with its time is an id known to mean one of our entries.
  const id = createdAt === undefined ? undefined : countingNumber(values.id);
  const old = found?.entity === entity.handle && found.created_at === createdAt ? found : undefined;
  return {
    at,
    id,
    isUpdate: old !== undefined,
    stored: changesIn(reading, at, values, id !== undefined, old && dataOf(entity, old)),
    slug: entity.slug && !isEmpty(values.slug) ? cellOf(values.slug as Json) : undefined,
    lang: hasOwnLang(entity) ? attempt(reading, at, 'lang', () => langOf(values.lang)) : undefined,
    spam: attempt(reading, at, 'spam', () => flagOf(values.spam)),
    createdAt,
    updatedAt: timeOf('updatedAt'),
  };
}
