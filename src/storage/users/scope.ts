import type { Entry, EntryQuery } from '../../api/entries.ts';
import type { Account, Group, Permission } from '../../api/users.ts';
import type { LocalModel } from '../../fields/local-model.ts';
import type { Model } from '../../fields/model.ts';
import type { Access } from '../access.ts';
import type { Connection } from '../database/connection.ts';
import type { Tables } from '../database/tables.ts';

/** The name of the stamp of accounts and groups. Touching it also makes their writers take turns. */
export const USERS = 'entries:user';

/** What it takes to work on accounts. */
export interface UserScope {
  model: Model;
  permissions: Permission[];
  /** Every account, as an entry. */
  entries: EntryQuery;
  emit: Access['emit'];
  /** A message in the language of whoever is refused. */
  t: LocalModel['t'];
  reading(): Promise<Connection>;
  writing(): Promise<Connection>;
}

/** An address is the same in any case, and however its letters are composed. */
export function spellAddress<Given>(email: Given): Given | string {
  return typeof email === 'string' ? email.trim().toLowerCase().normalize() : email;
}

export function groupOf({ handle, name, permissions }: Tables['precast_groups']): Group {
  return { handle, name, permissions: JSON.parse(permissions) };
}

export async function allGroups(scope: UserScope): Promise<Group[]> {
  const { db } = await scope.reading();
  return (await db.selectFrom('precast_groups').selectAll().orderBy('handle').execute()).map(groupOf);
}

/** One query gives the permissions of all of them. */
export async function accountsOf(scope: UserScope, entries: Entry[]): Promise<Account[]> {
  const known = entries.some((entry) => entry.groups) ? await allGroups(scope) : [];
  const keys = scope.model.category('user');
  return entries.map((entry) => {
    const { id, name, email, status, revision, createdAt, updatedAt } = entry;
    const groups = known.filter(({ handle }) => entry.groups?.includes(handle));
    return {
      id,
      name,
      email,
      admin: entry.admin === true,
      groups: groups.map(({ handle }) => handle),
      permissions: [...new Set(groups.flatMap(({ permissions }) => permissions))],
      attributes: Object.fromEntries(keys.map(({ handle }) => [handle, entry[handle]])),
      status,
      revision,
      createdAt,
      updatedAt,
    };
  });
}

export async function accountOf(scope: UserScope, entry: Entry | undefined): Promise<Account | undefined> {
  return entry && (await accountsOf(scope, [entry]))[0];
}
