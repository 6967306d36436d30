import type { Account, Context } from 'precast';

const COOKIE = 'precast_session';
const PURPOSE = 'accounts:session';

/** The account that this browser is signed in to. `ctx.user` can also be a token's, or another plugin's. */
export async function signedIn(ctx: Context): Promise<Account | undefined> {
  const secret = ctx.request.cookies[COOKIE];
  const account = secret ? await ctx.users.tickets(PURPOSE).holder(secret) : undefined;
  return account?.status === 'active' ? account : undefined;
}

/** Always a new secret, so that one which somebody planted in the browser never comes to stand for its user. */
export async function signIn(ctx: Context, account: Account): Promise<void> {
  const sessions = ctx.users.tickets(PURPOSE);
  const lifetime = ctx.config.get('accounts::lifetimes.session', 0);
  await sessions.redeem(ctx.request.cookies[COOKIE]);
  ctx.setCookie(COOKIE, await sessions.issue(account.id, lifetime), { lifetime });
}

export async function signOut(ctx: Context): Promise<void> {
  const secret = ctx.request.cookies[COOKIE];
  if (secret === undefined) return;
  await ctx.users.tickets(PURPOSE).redeem(secret);
  ctx.setCookie(COOKIE, null);
}
