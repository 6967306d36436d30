import type { Entity, Entry, EntryLink, EntryQuery, Id } from '../../api/entries.ts';
import type { Key } from '../../api/fields.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { handlesIn, isLink } from '../../fields/entity.ts';
import type { Model } from '../../fields/model.ts';
import { OPERATORS } from '../../fields/operators.ts';
import { own } from '../../formats/json.ts';
import type { Access } from '../access.ts';
import type { Connection } from '../database/connection.ts';
import { wholeNumber } from '../database/queries/whole-number.ts';
import { countingNumber } from '../database/tables.ts';
import { entriesOf } from './read/entries.ts';
import type { Column, Field, Filter } from './read/filter.ts';
import { countRows, EVERYTHING, type Selection, selectRows } from './read/select.ts';
import { type EntryScope, hasOwnLang } from './rows.ts';
import { deleteEntry } from './write/delete.ts';
import { checkEntry, createEntry, updateEntry } from './write/save.ts';

const COLUMNS: Record<string, Column> = { id: 'id', createdAt: 'created_at', updatedAt: 'updated_at' };

function keyOf(entity: Entity, handle: string, others: string[] = []): Key {
  const key = entity.keys.find((candidate) => candidate.handle === handle);
  if (key) return key;
  const known = [...others, ...entity.keys.map((candidate) => candidate.handle)];
  throw new SiteError(`entity "${entity.handle}": ${unknown('field', String(handle), known)}`);
}

function fieldOf(entity: Entity, name: string): Field | Column {
  const columns: Record<string, Column> = {
    ...COLUMNS,
    ...(entity.slug && { slug: 'slug' }),
    ...(hasOwnLang(entity) && { lang: 'lang' }),
  };
  const [handle = '', ...parts] = String(name).split('.');
  return own(columns, name) ?? { key: keyOf(entity, handle, Object.keys(columns)), part: parts.join('.') };
}

/** Where keywords are looked for. An entity that marks no field as `indexed` is searched in all of them. */
function searchedKeys({ keys, label }: Entity): Key[] {
  if (!keys.some((key) => key.indexed)) return keys;
  return keys.filter((key) => key.indexed || handlesIn(label).includes(key.handle));
}

function naming(id: Id | EntryLink): Filter {
  const bySlug = typeof id === 'object' && id?.id === undefined;
  return { field: bySlug ? 'slug' : 'id', operator: '=', value: bySlug ? id?.slug : id };
}

/** The names of the data that an entity's entries are made from. */
function sourcesOf(model: Model, entity: Entity): string[] {
  const linked = entity.keys.filter(isLink).flatMap((key) => model.entities.get(key.entity) ?? []);
  const entities = [entity, ...linked];
  const holdsFiles = entities.some(({ keys }) => keys.some((key) => model.typeOf(key).uploads));
  return [...entities.map(({ handle }) => `entries:${handle}`), ...(holdsFiles ? ['files'] : [])];
}

function oneOf<Choice extends string>(what: string, given: unknown, choices: Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === given);
  if (!choice) throw new SiteError(unknown(what, String(given), choices));
  return choice;
}

export function createEntryQuery(
  connect: () => Promise<Connection>,
  access: Access,
  model: Model,
  entity: Entity,
): EntryQuery {
  async function forReading(): Promise<EntryScope> {
    for (const name of sourcesOf(model, entity)) access.read(name);
    return { connection: await connect(), access, model, entity };
  }

  async function forWriting(): Promise<EntryScope> {
    access.write();
    return { connection: await connect(), access, model, entity };
  }

  async function list(selection: Selection): Promise<Entry[]> {
    const scope = await forReading();
    return entriesOf(scope, await selectRows(scope, selection));
  }

  function query(selection: Selection): EntryQuery {
    const { filters, keywords, sorts, limit, offset } = selection;
    const count = async (): Promise<number> => countRows(await forReading(), selection);
    const only = (id: Id | EntryLink): Selection => ({
      ...selection,
      filters: [...filters, naming(id)],
      sorts: [],
      limit: 1,
      offset: 0,
    });
    return {
      where(name: string, ...test: unknown[]) {
        const operator = test.length > 1 ? oneOf('operator', test[0], OPERATORS) : '=';
        const filter = { field: fieldOf(entity, name), operator, value: test.at(-1) };
        return query({ ...selection, filters: [...filters, filter] });
      },
      keywords(text: string, fields?: string[]) {
        const keys = fields?.map((handle) => keyOf(entity, handle)) ?? searchedKeys(entity);
        const words = typeof text === 'string' ? text.trim() : '';
        return query(words ? { ...selection, keywords: [...keywords, { text: words, keys }] } : selection);
      },
      spam: () => query({ ...selection, spam: true }),
      sortBy(handle, direction = 'asc') {
        const sort = { field: fieldOf(entity, handle), direction: oneOf('direction', direction, ['asc', 'desc']) };
        return query({ ...selection, sorts: [...sorts, sort] });
      },
      limit: (count) => query({ ...selection, limit: wholeNumber('limit', count, 0) }),
      offset: (count) => query({ ...selection, offset: wholeNumber('offset', count, 0) }),

      all: () => list(selection),
      first: async () => (await list({ ...selection, limit: Math.min(limit, 1) }))[0],
      get: async (id) => (await list(only(id)))[0],
      count,
      async export(format) {
        const { exportSelection } = await import('./transfer/export.ts');
        return exportSelection(await forReading(), selection, oneOf('format', format, ['csv', 'json']));
      },
      async paginate(perPage, wanted) {
        const page = countingNumber(wanted) ?? 1;
        const skipped = (page - 1) * wholeNumber('paginate', perPage, 1);
        const total = await count();
        const share = { ...selection, offset: offset + skipped, limit: Math.min(perPage, limit - skipped) };
        const items = skipped < total ? await list(share) : [];
        return { items, page, perPage, pageCount: Math.max(1, Math.ceil(total / perPage)), total };
      },

      check: async (input, id) => checkEntry(await forWriting(), input, countingNumber(id)),
      create: async (input, options = {}) => createEntry(await forWriting(), input, options),
      update: async (id, input, options = {}) => updateEntry(await forWriting(), only(id), input, options),
      delete: async (id) => deleteEntry(await forWriting(), only(id)),
    };
  }

  return query(EVERYTHING);
}
