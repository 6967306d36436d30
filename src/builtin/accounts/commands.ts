import { text } from 'node:stream/consumers';
import type { Account, CommandDefinition, Context } from 'precast';

export const listOf = (handles: string | undefined): string[] | undefined => handles?.split(/[\s,]+/).filter(Boolean);

const passwordStdin = { type: 'boolean' };

/** Not an argument, which other users of the machine and the shell's history would see. */
async function readPassword(asked: boolean | undefined): Promise<string> {
  if (asked && !process.stdin.isTTY) return (await text(process.stdin)).replace(/^\uFEFF|\r?\n$/g, '');
  throw new Error('it needs --password-stdin, and the password piped in: printf %s "$PASSWORD" | precast user …');
}

export async function accountAt(ctx: Context, email: string): Promise<Account> {
  const account = await ctx.users.where('email', email).first();
  if (account) return account;
  throw new Error(`no user has the address ${email}. "precast user list" shows those that there are.`);
}

export function table(rows: string[][]): string {
  // A name is a visitor's text, and a terminal obeys control characters.
  const cells = rows.map((row) => row.map((cell) => cell.replace(/\p{Cc}/gu, ' ')));
  const widths = cells.reduce<number[]>((most, row) => row.map((cell, at) => Math.max(cell.length, most[at] ?? 0)), []);
  const line = (row: string[]): string => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  ');
  return cells.map((row) => line(row).trimEnd()).join('\n');
}

const userCommands: Record<string, CommandDefinition> = {
  'user add': {
    description: 'Makes a user, with the password from standard input.',
    arguments: ['email'],
    options: { admin: { type: 'boolean' }, name: { type: 'text' }, groups: { type: 'text' }, passwordStdin },
    async run(ctx, { email, admin, name, groups, passwordStdin }) {
      const password = await readPassword(passwordStdin);
      const user = await ctx.users.create({ email, admin, name, password, groups: listOf(groups) });
      return `Added ${user.email}${user.admin ? ' as an administrator' : ''}.`;
    },
  },
  'user list': {
    description: 'Lists the users.',
    options: { json: { type: 'boolean' } },
    async run(ctx, { json }) {
      const users = await ctx.users.sortBy('email').all();
      if (json) return users;
      if (users.length === 0) return 'There are no users. "precast user add" makes one.';
      const rows = users.map(({ email, name = '', status, admin, groups }) => [
        email,
        name,
        status,
        [...(admin ? ['admins'] : []), ...groups].join(', '),
      ]);
      return table([['Address', 'Name', 'Status', 'Groups'], ...rows]);
    },
  },
  'user password': {
    description: "Sets a user's password from standard input, and signs them out everywhere.",
    arguments: ['email'],
    options: { passwordStdin },
    async run(ctx, { email, passwordStdin }) {
      const user = await accountAt(ctx, email);
      await ctx.users.update(user.id, { password: await readPassword(passwordStdin) });
      return `Set the password of ${user.email}.`;
    },
  },
  'user set': {
    description: 'Changes a user. --join and --leave take groups, of which "admins" makes an administrator.',
    arguments: ['email'],
    options: {
      name: { type: 'text' },
      address: { type: 'text' },
      status: { type: 'text' },
      join: { type: 'text' },
      leave: { type: 'text' },
    },
    async run(ctx, { email, name, address, status, join, leave }) {
      const user = await accountAt(ctx, email);
      const held = new Set([...user.groups, ...(user.admin ? ['admins'] : []), ...(listOf(join) ?? [])]);
      for (const handle of listOf(leave) ?? []) {
        if (!held.delete(handle)) throw new Error(`${user.email} is not in the group "${handle}".`);
      }
      const admin = held.delete('admins');
      await ctx.users.update(user.id, { name, email: address, status, admin, groups: [...held] });
      return `Changed ${user.email}.`;
    },
  },
  'user remove': {
    description: 'Deletes a user, with their attributes and files.',
    arguments: ['email'],
    async run(ctx, { email }) {
      const user = await accountAt(ctx, email);
      await ctx.users.delete(user.id);
      return `Removed ${user.email}.`;
    },
  },
};

const noGroup = (handle: string): Error =>
  new Error(`there is no group "${handle}". "precast group list" shows those that there are.`);

const groupOptions = { name: { type: 'text' }, permissions: { type: 'text' } };

const groupCommands: Record<string, CommandDefinition> = {
  'group add': {
    description: 'Makes a group of users.',
    arguments: ['handle'],
    options: groupOptions,
    async run(ctx, { handle, name, permissions }) {
      await ctx.users.groups.create({ handle, name, permissions: listOf(permissions) });
      return `Added the group ${handle}.`;
    },
  },
  'group list': {
    description: 'Lists the groups, and the permissions that they can be given.',
    async run({ users }) {
      const groups = (await users.groups.all()).map((group) => [
        group.handle,
        group.name,
        group.permissions.join(', '),
      ]);
      const permissions = users.permissions.map(({ handle, name, plugin }) => [handle, name, plugin]);
      return [
        table([['Group', 'Name', 'Permissions'], ...groups]),
        table([['Permission', 'Name', 'Plugin'], ...permissions]),
      ].join('\n\n');
    },
  },
  'group set': {
    description: 'Changes the name of a group, or all of its permissions: "none" takes them away.',
    arguments: ['handle'],
    options: groupOptions,
    async run(ctx, { handle, name, permissions }) {
      const changes = { name, permissions: permissions === 'none' ? [] : listOf(permissions) };
      if (!(await ctx.users.groups.update(handle, changes))) throw noGroup(handle);
      return `Changed the group ${handle}.`;
    },
  },
  'group remove': {
    description: 'Deletes a group. Its users stay.',
    arguments: ['handle'],
    async run(ctx, { handle }) {
      if (!(await ctx.users.groups.delete(handle))) throw noGroup(handle);
      return `Removed the group ${handle}.`;
    },
  },
};

export const commands = { ...userCommands, ...groupCommands };
