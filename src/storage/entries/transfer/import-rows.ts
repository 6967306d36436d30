import type { Entity } from '../../../api/entries.ts';
import type { Key } from '../../../api/fields.ts';
import { type Problem, SiteError } from '../../../diagnostics/problem.ts';
import { unknown } from '../../../diagnostics/suggest.ts';
import { isLink } from '../../../fields/entity.ts';
import { InvalidValue } from '../../../fields/invalid-value.ts';
import { explain, isEmpty } from '../../../fields/values.ts';
import { type Json, own } from '../../../formats/json.ts';
import { countingNumber } from '../../database/tables.ts';
import { type Data, dataOf, type EntryRow, type EntryScope, findRows } from '../rows.ts';
import { cellOf, hasDecimalComma, inputOf, textOf, truthOf } from './cells.ts';
import type { Table } from './import-table.ts';

/** One row of a file, checked. */
export interface Incoming {
  problem(message: string): Problem;
  /** Only a row from an export has one. */
  id: number | undefined;
  /** The entry that it was exported from, if that is here. */
  old: EntryRow | undefined;
  /** Its values, or with `old`, those that differ. A file is still its location. */
  stored: Data;
  slug: string | undefined;
  spam: boolean | undefined;
  createdAt: number | undefined;
  updatedAt: number | undefined;
}

type Values = Record<string, unknown>;

const OWN = ['id', 'entity', 'revision', 'spam', 'createdAt', 'updatedAt'];

const loosely = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

const handlesOf = (entity: Entity): string[] => [
  ...entity.keys.map((key) => key.handle),
  ...OWN,
  ...(entity.slug ? ['slug'] : []),
];

/** Finds the handle that a column's name stands for: itself, or a field's name or former handle, in any case. */
export function handleFinder(entity: Entity): (name: string) => string | undefined {
  const handles = handlesOf(entity);
  const spellings = new Map([
    ...entity.keys.map((key) => [loosely(key.name), key.handle] as const),
    ...Object.entries(entity.renamed).map(([old, handle]) => [loosely(old), handle] as const),
    ...handles.map((handle) => [loosely(handle), handle] as const),
  ]);
  return (name) => (handles.includes(name) ? name : spellings.get(loosely(name)));
}

/** What each column stands for: a handle, or `handle.part`. */
function meaningsOf(entity: Entity, names: string[]): Map<string, string> {
  const [handles, find] = [handlesOf(entity), handleFinder(entity)];
  // An export also has the fields that were removed, whose values are kept as they are.
  const isExport = ['id', 'createdAt', 'updatedAt'].every((name) => names.some((given) => find(given) === name));
  const meanings = new Map<string, string>();
  const problems: Problem[] = [];
  for (const name of names) {
    const [, whole = '', part] = /^(.+)\.(\w+)$/.exec(name) ?? [];
    const meaning = find(name) ?? (find(whole) && `${find(whole)}.${part}`);
    const earlier = [...meanings].find(([, other]) => other === meaning)?.[0];
    if (earlier && isExport && Object.hasOwn(entity.renamed, name)) meanings.set(name, name);
    else if (earlier)
      problems.push({ message: `the columns "${earlier}" and "${name}" both give ${meaning}. Remove one.` });
    else if (meaning || (isExport && !(name in Object.prototype))) meanings.set(name, meaning ?? name);
    else problems.push({ message: `${unknown('column', name, handles)} Rename it to a field's handle, or remove it.` });
  }
  if (problems.length > 0) throw new SiteError(problems);
  return meanings;
}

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

/** Checks every row. `readDate` throws a `SiteError` for what is no date. */
export async function checkRows(
  scope: EntryScope,
  { format, names, rows }: Table,
  readDate: (input: unknown) => Date,
): Promise<{ incoming: Incoming[]; problems: Problem[] }> {
  const { entity, connection } = scope;
  const meanings = meaningsOf(entity, names);
  const declared = handlesOf(entity);
  const removed = [...meanings.values()].filter((name) => !declared.includes(name.split('.')[0] ?? ''));
  const records = rows.map(({ values }) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [meanings.get(name), value])),
  ) as Values[];
  const withCommas = entity.keys.filter((key) => records.some((record) => hasDecimalComma(record[key.handle])));
  const ids = records.flatMap((record) => countingNumber(record.id) ?? []);
  const existing = new Map((await findRows(connection.db, ids)).map((row) => [row.id, row]));
  const spell = (value: unknown): unknown => (format === 'csv' ? cellOf(value as Json) : (value ?? null));
  const problems: Problem[] = [];
  const seen = new Set<number>();

  const incoming = records.map((record, index): Incoming => {
    const line = rows[index]?.line;
    const problem = (message: string): Problem => ({
      line,
      message: line ? message : `entry ${index + 1}: ${message}`,
    });
    function attempt<T>(name: string, read: () => T): T | undefined {
      try {
        return read();
      } catch (error) {
        if (!(error instanceof InvalidValue || error instanceof SiteError)) throw error;
        problems.push(problem(error.message.startsWith(name) ? error.message : `${name}: ${error.message}`));
        return undefined;
      }
    }
    const time = (name: string) => attempt(name, () => (isEmpty(record[name]) ? undefined : +readDate(record[name])));
    const createdAt = time('createdAt');
    // Anyone's table can have a column of ids. Only with its time is an id known to mean one of our entries.
    const id = createdAt === undefined ? undefined : countingNumber(record.id);
    if (id !== undefined && seen.size === seen.add(id).size)
      problems.push(problem(`the id ${id} is repeated. Empty it.`));
    const found = existing.get(id ?? 0);
    const old = found?.entity === entity.handle && found.created_at === createdAt ? found : undefined;
    const before = old && dataOf(entity, old);
    const isKept = (handle: string, given: unknown): boolean =>
      before !== undefined &&
      (given === undefined || JSON.stringify(spell(own(before, handle))) === JSON.stringify(given));

    const stored: Data = {};
    for (const key of entity.keys) {
      const given = givenFor(scope, key, record);
      if (isKept(key.handle, given)) continue;
      const isCell = format === 'csv' && typeof given === 'string';
      const read = () =>
        storedOf(scope, key, isCell ? inputOf(key, given, withCommas.includes(key)) : given, id !== undefined);
      stored[key.handle] = attempt(key.handle, read) ?? null;
    }
    for (const handle of removed) {
      const given = own(record, handle) as Json | undefined;
      if (isKept(handle, given) || isEmpty(given)) continue;
      stored[handle] = format === 'csv' ? textOf(String(given)) : (given as Json);
    }
    const slug = entity.slug && !isEmpty(record.slug) ? cellOf(record.slug as Json) : undefined;
    const spam = attempt('spam', () => flagOf(record.spam));
    return { problem, id, old, stored, slug, spam, createdAt, updatedAt: time('updatedAt') };
  });
  return { incoming, problems };
}
