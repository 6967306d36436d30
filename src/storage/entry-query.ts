import type { Values } from '../fields/values.ts';
import type { Entity, Entry, EntryQuery, Id } from '../host/api/entries.ts';
import type { Key } from '../host/api/fields.ts';
import type { Operator } from '../host/api/query.ts';
import { own } from '../host/json.ts';
import { SiteError } from '../host/problem.ts';
import { unknown } from '../host/suggest.ts';
import type { Access } from './access.ts';
import type { Connection } from './connection.ts';
import type { Column } from './entry-filter.ts';
import { countRows, entryMaker, type Selection, selectRows } from './entry-reads.ts';
import { createEntry, deleteEntry, updateEntry } from './entry-writes.ts';
import { countingNumber } from './tables.ts';

const COLUMNS: Record<string, Column> = { id: 'id', createdAt: 'created_at', updatedAt: 'updated_at' };
const OPERATORS: Operator[] = ['=', '!=', '<', '<=', '>', '>=', 'in', 'not in', 'contains'];

function fieldOf(entity: Entity, handle: string): Key | Column {
  const field = own(COLUMNS, handle) ?? entity.keys.find((key) => key.handle === handle);
  if (field) return field;
  const known = [...Object.keys(COLUMNS), ...entity.keys.map((key) => key.handle)];
  throw new SiteError(`entity "${entity.handle}": ${unknown('field', String(handle), known)}`);
}

function oneOf<Choice extends string>(what: string, given: unknown, choices: Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === given);
  if (!choice) throw new SiteError(unknown(what, String(given), choices));
  return choice;
}

function wholeNumber(method: string, count: number, least: number): number {
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw new SiteError(`${method}() was given ${count}. It takes a whole number of ${least} or more.`);
}

export function createEntryQuery(
  connect: () => Promise<Connection>,
  access: Access,
  model: Values,
  entity: Entity,
): EntryQuery {
  const holdsFiles = entity.keys.some((key) => model.typeOf(key).uploads);

  function forReading(): Promise<Connection> {
    access.read(`entries:${entity.handle}`);
    return connect();
  }

  function forWriting(): Promise<Connection> {
    access.write();
    return connect();
  }

  async function list(selection: Selection): Promise<Entry[]> {
    if (holdsFiles) access.read('files');
    const { db } = await forReading();
    const rows = await selectRows(db, selection);
    return rows.map(await entryMaker(db, selection, rows));
  }

  function query(selection: Selection): EntryQuery {
    const { filters, sorts, limit, offset } = selection;
    const count = async (): Promise<number> => countRows((await forReading()).db, selection);
    const only = (id: Id): Selection => ({
      ...selection,
      filters: [...filters, { field: 'id', operator: '=', value: id }],
      sorts: [],
      limit: 1,
      offset: 0,
    });
    return {
      where(handle: string, ...test: unknown[]) {
        const operator = test.length > 1 ? oneOf('operator', test[0], OPERATORS) : '=';
        const filter = { field: fieldOf(entity, handle), operator, value: test.at(-1) };
        return query({ ...selection, filters: [...filters, filter] });
      },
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
      async paginate(perPage, wanted) {
        const page = countingNumber(wanted) ?? 1;
        const skipped = (page - 1) * wholeNumber('paginate', perPage, 1);
        const total = await count();
        const share = { ...selection, offset: offset + skipped, limit: Math.min(perPage, limit - skipped) };
        const items = skipped < total ? await list(share) : [];
        return { items, page, perPage, pageCount: Math.max(1, Math.ceil(total / perPage)), total };
      },

      create: async (input) => createEntry(await forWriting(), access, selection, input),
      update: async (id, input) => updateEntry(await forWriting(), access, only(id), input),
      delete: async (id) => deleteEntry(await forWriting(), access, only(id)),
    };
  }

  return query({ model, entity, filters: [], sorts: [], limit: Number.MAX_SAFE_INTEGER, offset: 0 });
}
