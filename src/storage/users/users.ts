import type { EntryQuery, Id } from '../../api/entries.ts';
import type { Operator } from '../../api/query.ts';
import type { Permission, Users } from '../../api/users.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import type { Model } from '../../fields/model.ts';
import { checkPassword } from '../../security/passwords.ts';
import { sanitizeEmail } from '../../security/sanitize.ts';
import { type Access, localOf } from '../access.ts';
import type { Connection } from '../database/connection.ts';
import { createEntryQuery } from '../entries/query.ts';
import { createGroups } from './groups.ts';
import { accountOf, accountsOf, spellAddress, USERS, type UserScope } from './scope.ts';
import { createTickets } from './tickets.ts';
import { createAccount, deleteAccount, updateAccount } from './writes.ts';

async function idFor(scope: UserScope, email: unknown, password: unknown): Promise<number | undefined> {
  const { db } = await scope.reading();
  const address = sanitizeEmail(spellAddress(email)) ?? '';
  const login = await db.selectFrom('precast_users').selectAll().where('email', '=', address).executeTakeFirst();
  return (await checkPassword(password as string, login?.password)) ? login?.id : undefined;
}

function usersOf(scope: UserScope, entries: EntryQuery): Users {
  const get = async (id: Id) => accountOf(scope, await entries.get(id));
  return {
    where(field: string, ...test: unknown[]) {
      const given = test.at(-1);
      const address = Array.isArray(given) ? given.map(spellAddress) : spellAddress(given);
      const operator = test.length > 1 ? (test[0] as Operator) : '=';
      return usersOf(scope, entries.where(field, operator, field === 'email' ? address : given));
    },
    keywords: (text, fields) => usersOf(scope, entries.keywords(text, fields)),
    sortBy: (field, direction) => usersOf(scope, entries.sortBy(field, direction)),
    limit: (count) => usersOf(scope, entries.limit(count)),
    offset: (count) => usersOf(scope, entries.offset(count)),

    all: async () => accountsOf(scope, await entries.all()),
    first: async () => accountOf(scope, await entries.first()),
    count: () => entries.count(),
    async paginate(perPage, page) {
      const found = await entries.paginate(perPage, page);
      return { ...found, items: await accountsOf(scope, found.items) };
    },
    get,
    async authenticate(email, password) {
      const id = await idFor(scope, email, password);
      return id === undefined ? undefined : get(id);
    },

    create: (input) => createAccount(scope, input),
    async update(id, input, { revision } = {}) {
      const user = await get(id);
      return user && updateAccount(scope, user, input, revision);
    },
    async delete(id) {
      const user = await get(id);
      return user !== undefined && deleteAccount(scope, user);
    },

    groups: createGroups(scope),
    permissions: scope.permissions,
    tickets: (purpose) => createTickets(scope, purpose),
  };
}

export function createUsers(
  connect: () => Promise<Connection>,
  access: Access,
  model: Model,
  permissions: Permission[],
): Users {
  if (!model.users.keys.some(({ handle }) => handle === 'email')) {
    throw new SiteError('ctx.users needs the built-in plugin "attributes". Switch it on in config/site.yaml.');
  }
  // Controllers and listeners that take every entity expect what visitors sent, and no accounts.
  const entries = createEntryQuery(connect, { ...access, hook: undefined, emit: async () => {} }, model, model.users);
  const scope: UserScope = {
    model,
    permissions,
    entries,
    emit: access.emit,
    t: (key, values) => localOf({ access, model }).t(key, values),
    reading() {
      access.read(USERS);
      return connect();
    },
    writing() {
      access.write();
      return connect();
    },
  };
  return usersOf(scope, entries);
}
