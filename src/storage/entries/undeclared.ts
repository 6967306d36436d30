import { PassThrough, Readable } from 'node:stream';
import type { Entity } from '../../api/entries.ts';
import type { Key } from '../../api/fields.ts';
import type { UndeclaredEntity } from '../../api/inventory.ts';
import type { Model } from '../../fields/model.ts';
import { UNWATCHED } from '../access.ts';
import type { Connection } from '../database/connection.ts';
import type { EntryScope } from './rows.ts';

/** An export writes the values of undeclared fields as they are stored. Only a file needs its key, to be found. */
function standInFor(model: Model, handle: string, kinds: string, hasSlugs: boolean): Entity {
  const types = model.types().map((type) => type.handle);
  const keys = Object.entries<{ type: string; ids?: string }>(JSON.parse(kinds))
    .filter(([, { type, ids }]) => ids === 'file' && types.includes(type))
    .map(([field, { type }]) => ({ handle: field, type }) as Key);
  return { ...model.users, handle, keys, renamed: {}, formerHandles: [], slug: hasSlugs ? 'slug' : undefined };
}

/** The entities that have entries, and that nothing declares any more. */
export async function undeclaredScopes(
  connection: Connection,
  model: Model,
): Promise<(EntryScope & { count: number })[]> {
  const declared = [...model.entities.values(), model.users].flatMap((each) => [each.handle, ...each.formerHandles]);
  const records = await connection.db
    .selectFrom('precast_entities')
    .innerJoin('precast_entries', 'entity', 'handle')
    .select((eb) => ['handle', 'kinds', eb.fn.countAll().as('count'), eb.fn.count('slug').as('slugs')])
    .where('handle', 'not in', declared)
    .groupBy(['handle', 'kinds'])
    .orderBy('handle')
    .execute();
  return records.map(({ handle, kinds, count, slugs }) => {
    const entity = standInFor(model, handle, kinds, Number(slugs) > 0);
    return { connection, access: UNWATCHED, model, entity, count: Number(count) };
  });
}

export async function undeclaredEntities(connection: Connection, model: Model): Promise<UndeclaredEntity[]> {
  return (await undeclaredScopes(connection, model)).map((scope) => ({
    handle: scope.entity.handle,
    count: scope.count,
    async export(format) {
      const { exportEntries } = await import('./transfer/export.ts');
      const out = new PassThrough();
      exportEntries(scope, format, out).then(
        () => out.end(),
        (error: Error) => out.destroy(error),
      );
      return Readable.toWeb(out) as ReadableStream<Uint8Array>;
    },
  }));
}
