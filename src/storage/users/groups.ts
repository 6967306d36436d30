import type { FieldError } from '../../api/reply.ts';
import type { Group, Groups } from '../../api/users.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { labelOf } from '../../fields/declaration.ts';
import { InvalidEntry } from '../../fields/invalid-value.ts';
import type { Sql, Tables } from '../database/tables.ts';
import { allGroups, groupOf, USERS, type UserScope } from './scope.ts';

type Draft = Parameters<Groups['create']>[0];

/** Anyone signed in, and nobody but administrators. */
const IMPLICIT = ['members', 'admins'];
const BATCH = 100;

function handleErrors(scope: UserScope, handle: string, taken: boolean): FieldError[] {
  const refuse = (key: string): FieldError[] => [{ field: 'handle', message: scope.t(key, { handle }) }];
  if (typeof handle !== 'string' || !/^[a-z][a-z\d_-]{0,63}$/.test(handle)) {
    return refuse('users.group_handle');
  }
  if (taken) return refuse('users.group_taken');
  // `access` takes either kind of handle, so the group would pass for the permission.
  const isReserved = IMPLICIT.includes(handle) || scope.permissions.some((each) => each.handle === handle);
  return isReserved ? refuse('users.group_reserved') : [];
}

/** A group keeps a permission that it has, also while the plugin that declared it is off. */
function rowOf(scope: UserScope, draft: Draft, held: string[], found: FieldError[]): Tables['precast_groups'] {
  const known = [...scope.permissions.map(({ handle }) => handle), ...held];
  const permissions = [...new Set([draft.permissions ?? []].flat())];
  const name = String(draft.name ?? '').trim() || labelOf(String(draft.handle));
  const errors = [...found];
  if (name.length > 100 || /\p{Cc}/u.test(name)) {
    errors.push({ field: 'name', message: scope.t('users.group_name') });
  }
  for (const handle of permissions.filter((each) => !known.includes(each))) {
    errors.push({ field: 'permissions', message: unknown('permission', String(handle), known) });
  }
  if (errors.length > 0) throw new InvalidEntry(errors);
  return { handle: draft.handle, name, permissions: JSON.stringify(permissions) };
}

/** Otherwise a later group of the same handle would start with these users. */
async function removeMembers({ entries, writing }: UserScope, handle: string): Promise<void> {
  const { db } = await writing();
  const after = (id = 0) => entries.where('groups', handle).where('id', '>', id).limit(BATCH).all();
  for (let batch = await after(); batch.length > 0; batch = await after(batch.at(-1)?.id)) {
    for (const { id } of batch) {
      await db.transaction().execute(async () => {
        const groups: string[] = (await entries.get(id))?.groups ?? [];
        await entries.update(id, { groups: groups.filter((other) => other !== handle) });
      });
    }
  }
}

export function createGroups(scope: UserScope): Groups {
  const get: Groups['get'] = async (handle) => (await allGroups(scope)).find((group) => group.handle === handle);

  async function change<T>(handle: string, work: (db: Sql, group: Group | undefined) => Promise<T>): Promise<T> {
    const { db, touch } = await scope.writing();
    return db.transaction().execute(async () => {
      await touch(USERS);
      return work(db, await get(handle));
    });
  }

  return {
    all: () => allGroups(scope),
    get,
    create: (draft) =>
      change(draft.handle, async (db, rival) => {
        const row = rowOf(scope, draft, [], handleErrors(scope, draft.handle, rival !== undefined));
        await db.insertInto('precast_groups').values(row).execute();
        return groupOf(row);
      }),
    update: (handle, changes) =>
      change(handle, async (db, group) => {
        if (!group) return undefined;
        const { name = group.name, permissions = group.permissions } = changes;
        const row = rowOf(scope, { handle, name, permissions }, group.permissions, []);
        await db.updateTable('precast_groups').set(row).where('handle', '=', handle).execute();
        return groupOf(row);
      }),
    async delete(handle) {
      // Outside the transaction, so that a large group holds up no other write. Those who join meanwhile go inside it.
      if (await get(handle)) await removeMembers(scope, handle);
      return change(handle, async (db, group) => {
        if (!group) return false;
        await removeMembers(scope, handle);
        await db.deleteFrom('precast_groups').where('handle', '=', handle).execute();
        return true;
      });
    },
  };
}
