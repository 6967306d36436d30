import type { CommandDefinition, Context, Token } from 'precast';
import { accountAt, listOf, table } from '../commands.ts';

const DAY = 86_400;
const SHOWN_ONCE = 'The secret is shown only now.';

const json = { type: 'boolean' };
const scopes = { type: 'text' };

const dayOf = (date: Date | undefined): string => date?.toISOString().slice(0, 10) ?? 'never';
const cellsOf = ({ id, name, scopes }: Token): string[] => [id, name, scopes.join(' ')];

async function revoke(ctx: Context, kind: Token['kind'], id: string, noun: string): Promise<string> {
  const token = (await ctx.tokens.all({ kind })).find((each) => each.id === id);
  if (!token) throw new Error(`no ${noun} has the id "${id}". "precast ${noun} list" shows those that there are.`);
  await ctx.tokens.revoke(id);
  return `Revoked the ${noun} "${token.name}".`;
}

export const oauthCommands: Record<string, CommandDefinition> = {
  'client add': {
    description: 'Makes an OAuth client, and prints its id and secret.',
    arguments: ['name'],
    options: { scopes, json },
    async run(ctx, { name, scopes, json }) {
      const { token, secret } = await ctx.tokens.create({ kind: 'client', name, scopes: listOf(scopes) ?? [] });
      return json ? { ...token, secret } : `client_id: ${token.id}\nclient_secret: ${secret}\n${SHOWN_ONCE}`;
    },
  },
  'client list': {
    description: 'Lists the OAuth clients.',
    options: { json },
    async run(ctx, { json }) {
      const clients = await ctx.tokens.all({ kind: 'client' });
      if (json) return clients;
      if (clients.length === 0) return 'There are no clients. "precast client add" makes one.';
      const rows = clients.map((client) => [...cellsOf(client), dayOf(client.createdAt)]);
      return table([['Id', 'Name', 'Scopes', 'PrebuiltUrl'], ...rows]);
    },
  },
  'client revoke': {
    description: 'Ends an OAuth client and the tokens that it was given.',
    arguments: ['id'],
    run: (ctx, { id }) => revoke(ctx, 'client', id, 'client'),
  },
  'token add': {
    description: 'Makes a personal token that acts as this user, and prints it.',
    arguments: ['email', 'name'],
    options: { scopes, days: { type: 'number', min: 1, max: 36_500 }, json },
    async run(ctx, { email, name, scopes, days, json }) {
      const { id: user } = await accountAt(ctx, email);
      const input = { name, user, scopes: listOf(scopes) ?? [], lifetime: days && days * DAY };
      const { token, secret } = await ctx.tokens.create({ kind: 'personal', ...input });
      return json ? { ...token, secret } : `id: ${token.id}\ntoken: ${secret}\n${SHOWN_ONCE}`;
    },
  },
  'token list': {
    description: "Lists the personal tokens, or just one user's.",
    arguments: ['email?'],
    options: { json },
    async run(ctx, { email, json }) {
      const user = email === undefined ? undefined : (await accountAt(ctx, email)).id;
      const tokens = await ctx.tokens.all({ kind: 'personal', user });
      if (json) return tokens;
      if (tokens.length === 0) return 'There are no personal tokens. "precast token add" makes one.';
      const rows = [['Id', 'Name', 'Scopes', 'User', 'Expires']];
      for (const token of tokens) {
        rows.push([...cellsOf(token), (await ctx.users.get(token.user))?.email ?? '', dayOf(token.expiresAt)]);
      }
      return table(rows);
    },
  },
  'token revoke': {
    description: 'Ends a personal token.',
    arguments: ['id'],
    run: (ctx, { id }) => revoke(ctx, 'personal', id, 'token'),
  },
};
