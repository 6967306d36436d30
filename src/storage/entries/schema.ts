import type { Entity } from '../../api/entries.ts';
import type { Key } from '../../api/fields.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { isLink } from '../../fields/entity.ts';
import { InvalidValue } from '../../fields/invalid-value.ts';
import type { Model } from '../../fields/model.ts';
import { explain } from '../../fields/values.ts';
import { digest } from '../../formats/hash.ts';
import { type Json, own } from '../../formats/json.ts';
import { foldText } from '../../formats/keywords.ts';
import type { Connection } from '../database/connection.ts';
import { adoptFormerEntries, hasFormerEntries } from './former.ts';
import { type Data, dataOf, type EntryRow, type EntryScope, everyRow, serialise } from './rows.ts';
import { freeSlug } from './slugs.ts';
import { writeTerms } from './terms.ts';

type Scope = Omit<EntryScope, 'access'>;

/** What a stored form means. While a field's kind stays the same, its values stay as they are. */
interface Kind {
  type: string;
  multiple: boolean;
  mode?: string;
  /** What its numbers are the ids of: `file`, or an entity. */
  ids?: string;
}

const NAMED = 10;

function kindOf(model: Model, key: Key): Kind {
  const ids = isLink(key) ? key.entity : model.typeOf(key).uploads && 'file';
  return { type: key.type, multiple: Boolean(key.multiple), mode: key.mode, ids };
}

/** Changes with anything that the index is made from. */
function signatureOf({ model, entity }: Scope): string {
  const keys = entity.keys.map((key) => {
    const { name: _name, help: _help, ...settings } = key;
    const { columns, text, display } = model.typeOf(key);
    const topics = [...(model.trees.get(key.tree)?.topics.keys() ?? [])];
    return [settings, topics, [columns, text ?? display].map(String)];
  });
  return digest(JSON.stringify([keys, entity.slug, entity.renamed, String(foldText)]));
}

function recordOf({ connection, entity }: Scope) {
  return connection.db
    .selectFrom('precast_entities')
    .selectAll()
    .where('handle', '=', entity.handle)
    .executeTakeFirst();
}

/** The stored form that a value has under its field's new kind. Throws `InvalidValue`. */
function refit(model: Model, key: Key, old: Kind | undefined, stored: Json): Json {
  if (old && old.ids !== kindOf(model, key).ids) throw new InvalidValue(`it holds a value of type ${old.type}`);
  if (model.typeOf(key).uploads && typeof stored === 'number') return stored;
  const input = Array.isArray(stored) && stored.length === 1 && old?.multiple && !key.multiple ? stored[0] : stored;
  const { values, refusals } = model.check([key], { [key.handle]: input });
  if (refusals[0]) throw new InvalidValue(explain(refusals[0]));
  if (values[key.handle] === undefined) throw new InvalidValue(`${JSON.stringify(stored)} would be lost`);
  return model.store(key, values[key.handle]);
}

function refusalOf(entity: Entity, key: Key, misfits: string[]): string {
  const more = misfits.length > NAMED ? [`and ${misfits.length - NAMED} more`] : [];
  return [
    `entity "${entity.handle}": the field "${key.handle}" cannot become this ${key.type}, as stored values do not fit:`,
    ...[...misfits.slice(0, NAMED), ...more].map((line) => `  ${line}`),
    '  Nothing was changed. Put the type back and correct these entries, or give the new field another handle.',
  ].join('\n');
}

async function saveRow(scope: Scope, row: EntryRow, data: Data): Promise<EntryRow> {
  const fitted = { data: serialise(data), slug: row.slug ?? (await freeSlug(scope, data, row.spam)) };
  if (fitted.data !== row.data || fitted.slug !== row.slug) {
    await scope.connection.db.updateTable('precast_entries').set(fitted).where('id', '=', row.id).execute();
  }
  return { ...row, ...fitted };
}

/** Inside a transaction: moves, converts and indexes an entity's values. Gives the reasons to roll that back. */
async function fitEntity(scope: Scope): Promise<string[]> {
  const { connection, model, entity } = scope;
  const [record, signature] = [await recordOf(scope), signatureOf(scope)];
  if (record?.signature === signature) return [];
  const kinds: Record<string, Kind> = JSON.parse(record?.kinds ?? '{}');
  const misfits = new Map<Key, string[]>(entity.keys.map((key) => [key, []]));

  for await (const rows of everyRow(connection.db, entity.handle)) {
    const fitted: EntryRow[] = [];
    for (const row of rows) {
      const [written, data] = [Object.keys(JSON.parse(row.data)), dataOf(entity, row)];
      for (const key of entity.keys.filter(({ handle }) => Object.hasOwn(data, handle))) {
        const formerly = Object.keys(entity.renamed).filter((old) => entity.renamed[old] === key.handle);
        const old = own(kinds, [key.handle, ...formerly].find((handle) => written.includes(handle)) ?? '');
        if (JSON.stringify(old) === JSON.stringify(kindOf(model, key))) continue;
        try {
          data[key.handle] = refit(model, key, old, data[key.handle] as Json);
        } catch (error) {
          if (!(error instanceof InvalidValue)) throw error;
          misfits.get(key)?.push(`entry ${row.id}: ${error.message}`);
          // The type is never given what it cannot read, and the transaction is rolled back.
          data[key.handle] = null;
        }
      }
      fitted.push(await saveRow(scope, row, data));
    }
    await writeTerms(scope, fitted);
  }

  for (const key of entity.keys) kinds[key.handle] = kindOf(model, key);
  const next = { signature, kinds: JSON.stringify(kinds) };
  await connection.db
    .insertInto('precast_entities')
    .values({ handle: entity.handle, ...next })
    .onConflict((conflict) => conflict.column('handle').doUpdateSet(next))
    .execute();
  await connection.touch(`entries:${entity.handle}`);
  return [...misfits].filter(([, lines]) => lines.length > 0).map(([key, lines]) => refusalOf(entity, key, lines));
}

/** Brings stored entries into line with their entities' fields, all or none. Throws if a value would be lost. */
export async function fitEntries(
  connection: Connection,
  model: Model,
  entities = [...model.entities.values(), model.users],
): Promise<void> {
  const changed: Scope[] = [];
  for (const entity of entities) {
    const scope = { connection, model, entity };
    const isFitted = (await recordOf(scope))?.signature === signatureOf(scope);
    if (!isFitted || (await hasFormerEntries(scope))) changed.push(scope);
  }
  if (changed.length === 0) return;
  await connection.db.transaction().execute(async () => {
    const messages: string[] = [];
    // All of them first, since an association is fitted by what its target is called.
    for (const entity of model.entities.values()) await adoptFormerEntries({ connection, entity });
    for (const scope of changed) messages.push(...(await fitEntity(scope)));
    if (messages.length > 0) throw new SiteError(messages.map((message) => ({ message })));
  });
}

/** Inside a transaction: makes cached reads stale. A write by an older build has the next start fit the entries again. */
export function noteWrite(scope: Scope): void {
  const { connection, entity } = scope;
  const name = `entries:${entity.handle}`;
  connection.beforeCommit(name, async () => {
    await connection.touch(name);
    await connection.db
      .updateTable('precast_entities')
      .set({ signature: '' })
      .where('handle', '=', entity.handle)
      .where('signature', '!=', signatureOf(scope))
      .execute();
  });
}
