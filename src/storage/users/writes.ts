import type { Entry } from '../../api/entries.ts';
import type { FieldError } from '../../api/reply.ts';
import type { Account, AccountInput } from '../../api/users.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { InvalidEntry } from '../../fields/invalid-value.ts';
import { hashPassword } from '../../security/passwords.ts';
import { sanitizeEmail } from '../../security/sanitize.ts';
import { accountOf, allGroups, spellAddress, type UserScope } from './scope.ts';

const PARTS = ['email', 'name', 'password', 'admin', 'groups', 'status', 'attributes'];
const [SHORTEST, LONGEST] = [8, 256];

const isInCharge = ({ admin, status }: Account): boolean => admin && status === 'active';

function fieldsOf({ email, name, admin, groups, status, attributes }: AccountInput): Record<string, unknown> {
  return { ...attributes, email: spellAddress(email), name, admin, groups, status };
}

/** What the fields' own types cannot know. */
async function errorsIn(scope: UserScope, input: AccountInput): Promise<FieldError[]> {
  const { email, password, groups, attributes } = input;
  const strangers = (noun: string, given: readonly string[], known: string[], field?: string): FieldError[] =>
    given.filter((name) => !known.includes(name)).map((name) => ({ field, message: unknown(noun, `${name}`, known) }));
  const keys = scope.model.category('user').map(({ handle }) => handle);
  const handles = groups ? (await allGroups(scope)).map(({ handle }) => handle) : [];
  const errors = [
    ...strangers('part of an account', Object.keys(input), PARTS),
    ...strangers('user attribute', Object.keys(attributes ?? {}), keys),
    ...strangers('group', [groups ?? []].flat(), handles, 'groups'),
  ];
  if (email && !sanitizeEmail(email)) {
    errors.push({ field: 'email', message: scope.t('users.no_address') });
  }
  const fits =
    typeof password === 'string' && password.trim() && password.length >= SHORTEST && password.length <= LONGEST;
  if (password !== undefined && !fits) {
    errors.push({ field: 'password', message: scope.t('users.password_length', { least: SHORTEST, most: LONGEST }) });
  }
  return errors;
}

/** Throws all that is wrong at once. Gives the password's hash, which takes too long to make inside a transaction. */
async function prepare(scope: UserScope, input: AccountInput, id?: number): Promise<string | undefined> {
  const errors = await errorsIn(scope, input);
  if (errors.length === 0) return input.password === undefined ? undefined : hashPassword(input.password);
  const more = await scope.entries.check(fieldsOf(input), id);
  throw new InvalidEntry([...errors, ...more.filter(({ field }) => !errors.some((error) => error.field === field))]);
}

/** Inside the entry's transaction, which by now holds the stamp of all accounts. */
async function saveLogin(scope: UserScope, entry: Entry, password: string | undefined): Promise<Account> {
  const { db } = await scope.writing();
  const { id, email } = entry;
  const rival = db.selectFrom('precast_users').select('id').where('email', '=', email).where('id', '!=', id);
  if (await rival.executeTakeFirst()) throw new InvalidEntry([{ field: 'email', message: scope.t('users.taken') }]);
  await db
    .insertInto('precast_users')
    .values({ id, email, password })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ email, password }))
    .execute();
  return (await accountOf(scope, entry)) as Account;
}

/** Asked after the change and inside its transaction, so that two administrators cannot remove each other at once. */
async function keepAnAdministrator({ entries, t }: UserScope, { email }: Account): Promise<void> {
  if (await entries.where('admin', true).where('status', 'active').first()) return;
  throw new InvalidEntry([{ field: 'admin', message: t('users.last_admin', { email }) }]);
}

export async function createAccount(scope: UserScope, input: AccountInput): Promise<Account> {
  const connection = await scope.writing();
  const hash = await prepare(scope, input);
  const entry = await scope.entries.create(fieldsOf(input), {
    async within(created) {
      const user = await saveLogin(scope, created, hash);
      connection.afterCommit(() => scope.emit('user:created', { user }));
    },
  });
  return (await accountOf(scope, entry)) as Account;
}

export async function updateAccount(
  scope: UserScope,
  previous: Account,
  input: AccountInput,
  revision: number | string | undefined,
): Promise<Account | undefined> {
  const connection = await scope.writing();
  const hash = await prepare(scope, input, previous.id);
  const entry = await scope.entries.update(previous.id, fieldsOf(input), {
    revision,
    async within(changed) {
      const user = await saveLogin(scope, changed, hash);
      if (isInCharge(previous) && !isInCharge(user)) await keepAnAdministrator(scope, previous);
      if (hash || user.email !== previous.email || user.status !== previous.status) {
        await connection.db.deleteFrom('precast_tickets').where('user_id', '=', user.id).execute();
      }
      connection.afterCommit(() => scope.emit('user:updated', { user, previous }));
    },
  });
  return accountOf(scope, entry);
}

export async function deleteAccount(scope: UserScope, user: Account): Promise<boolean> {
  const connection = await scope.writing();
  return connection.db.transaction().execute(async () => {
    if (!(await scope.entries.delete(user.id))) return false;
    if (isInCharge(user)) await keepAnAdministrator(scope, user);
    connection.afterCommit(() => scope.emit('user:deleted', { user }));
    return true;
  });
}
