import { randomBytes } from 'node:crypto';
import type { Kysely } from 'kysely';
import type { FieldError } from '../../api/reply.ts';
import type { Token, TokenInput, Tokens } from '../../api/tokens.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { InvalidEntry } from '../../fields/invalid-value.ts';
import { deleteSomeBefore } from '../database/queries/delete-expired.ts';
import { hashOf, newSecret } from './secrets.ts';
import type { TokenTables } from './token-tables.ts';

type Row = TokenTables['precast_tokens'];

const LONGEST_NAME = 100;

function tokenOf(row: Row): Token {
  return {
    id: row.id,
    kind: row.kind,
    name: row.name,
    scopes: row.scopes.split(' ').filter(Boolean),
    user: row.user_id ?? undefined,
    client: row.client_id ?? undefined,
    createdAt: new Date(row.created_at),
    expiresAt: row.expires_at === null ? undefined : new Date(row.expires_at),
  };
}

type Translate = (key: string, values?: Record<string, number>) => string;

function faultsOf({ kind, name, scopes, user, lifetime }: TokenInput, known: string[], t: Translate): FieldError[] {
  const faults: FieldError[] = [];
  if (typeof name !== 'string' || !name.trim() || name.length > LONGEST_NAME || /\p{Cc}/u.test(name)) {
    faults.push({ field: 'name', message: t('users.token_name', { most: LONGEST_NAME }) });
  }
  // A client keeps a scope that the site has since dropped, and still gets tokens.
  for (const scope of kind === 'access' ? [] : scopes.filter((each) => !known.includes(each))) {
    faults.push({ field: 'scopes', message: unknown('scope', String(scope), known) });
  }
  if ((kind === 'personal') !== (user !== undefined)) {
    faults.push({ field: 'user', message: 'A personal token has a user, and no other kind does.' });
  }
  if (lifetime !== undefined && !(lifetime > 0 && lifetime < 1e10)) {
    faults.push({ field: 'lifetime', message: t('users.token_lifetime') });
  }
  return faults;
}

/** `known` is the scopes of the site's routes. */
export function createTokens(connect: () => Promise<Kysely<TokenTables>>, known: string[], t: Translate): Tokens {
  const inForce = (db: Kysely<TokenTables>) =>
    db
      .selectFrom('precast_tokens')
      .selectAll()
      .where((eb) => eb.or([eb('expires_at', 'is', null), eb('expires_at', '>', Date.now())]));

  return {
    scopes: known,
    async create(input) {
      const faults = faultsOf(input, known, t);
      if (faults.length > 0) throw new InvalidEntry(faults);
      const db = await connect();
      // The prefix lets a scanner find a secret that has leaked.
      const secret = `precast_${newSecret()}`;
      const now = Date.now();
      const row: Row = {
        id: randomBytes(8).toString('hex'),
        hash: hashOf(secret),
        kind: input.kind,
        name: input.name.trim(),
        scopes: [...new Set(input.scopes)].sort().join(' '),
        user_id: input.user ?? null,
        client_id: input.client ?? null,
        created_at: now,
        expires_at: input.lifetime === undefined ? null : Math.ceil(now + input.lifetime * 1000),
      };
      await db.transaction().execute(async () => {
        await deleteSomeBefore(db, 'precast_tokens', now);
        // Asked again within the transaction, so that no token outlives a client that is being revoked.
        if (input.client !== undefined && !(await inForce(db).where('id', '=', input.client).executeTakeFirst())) {
          throw new InvalidEntry([{ field: 'client', message: 'There is no such client.' }]);
        }
        await db.insertInto('precast_tokens').values(row).execute();
      });
      return { token: tokenOf(row), secret };
    },
    async find(secret) {
      if (typeof secret !== 'string' || !/^precast_[\w-]{43}$/.test(secret)) return undefined;
      const row = await inForce(await connect())
        .where('hash', '=', hashOf(secret))
        .executeTakeFirst();
      return row && tokenOf(row);
    },
    async all({ kind, user } = {}) {
      let query = inForce(await connect());
      if (kind !== undefined) query = query.where('kind', '=', kind);
      if (user !== undefined) query = query.where('user_id', '=', user);
      return (await query.orderBy('created_at', 'desc').orderBy('id').execute()).map(tokenOf);
    },
    async revoke(id) {
      if (!/^[\da-f]{16}$/.test(id)) return false;
      const db = await connect();
      const ending = db.deleteFrom('precast_tokens').where((eb) => eb.or({ id, client_id: id }));
      return (await db.transaction().execute(() => ending.returning('id').execute())).length > 0;
    },
  };
}
