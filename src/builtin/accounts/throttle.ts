import { setTimeout as sleep } from 'node:timers/promises';
import { type Account, type Context, InvalidEntry, type RateLimiter } from 'precast';
import { publicUrl } from './public-url.ts';

type Count = [limiter: RateLimiter, key: string];

const [MINUTE, HOUR] = [60, 3600];
/** Milliseconds. It is well above what it takes to hash a password, store an account and queue its mail. */
const REPLY_TIME = 750;

/** A form shows this as its error, with the status 429. */
export class Throttled extends InvalidEntry {
  readonly retryAfter: number;

  constructor(ctx: Context, retryAfter: number) {
    super([{ message: ctx.t('accounts.throttled', { count: Math.ceil(retryAfter / MINUTE) }) }]);
    this.retryAfter = retryAfter;
  }
}

const spelt = (email: string): string => email.toLowerCase().normalize();

function limiter(ctx: Context, name: string, attempts: number, seconds: number): RateLimiter {
  return ctx.security.rateLimiter(`accounts:${name}`, { attempts, seconds });
}

async function count(ctx: Context, [limiter, key]: Count): Promise<void> {
  const { allowed, retryAfter } = await limiter.hit(key);
  if (!allowed) throw new Throttled(ctx, retryAfter);
}

/** By this visitor, and by anyone. */
function guessesAt(ctx: Context, email: string): [own: Count, all: Count] {
  return [
    [limiter(ctx, `guesses at ${spelt(email)}`, 5, 15 * MINUTE), ctx.request.ip],
    [limiter(ctx, 'guesses by address', 50, HOUR), spelt(email)],
  ];
}

export async function forgetGuesses(ctx: Context, email: string): Promise<void> {
  for (const [limiter, key] of guessesAt(ctx, email)) await limiter.reset(key);
}

/**
 * The account of this status that has the address and the password. Guesses are counted before they are checked, so
 * that those made side by side all count, and the visitor's own limits come first, so that one cannot lock an owner out.
 */
export async function tryPassword(
  ctx: Context,
  { email, status }: Pick<Account, 'email' | 'status'>,
  password: string,
): Promise<Account | undefined> {
  const [own, all] = guessesAt(ctx, email);
  await count(ctx, own);
  await count(ctx, [limiter(ctx, 'guesses by visitor', 100, 15 * MINUTE), ctx.request.ip]);
  await count(ctx, all);
  const account = await ctx.users.where('status', status).authenticate(email, password);
  if (account) await forgetGuesses(ctx, email);
  return account;
}

/** For a form whose field `currentPassword` guards a change to the account. */
export async function requirePassword(ctx: Context, account: Account, password: string): Promise<void> {
  if (await tryPassword(ctx, account, password)) return;
  throw new InvalidEntry([{ field: 'currentPassword', message: ctx.t('accounts.password.wrong') }]);
}

/**
 * Runs what may mail an address that a visitor typed, and takes as long whatever it finds. An address that has had
 * its share of mails is passed over in silence.
 */
export async function mailing(ctx: Context, email: string, work: () => Promise<void>): Promise<void> {
  // A site without a `url` has to fail for every address alike.
  publicUrl(ctx, '/');
  await count(ctx, [limiter(ctx, 'mails by visitor', 30, HOUR), ctx.request.ip]);
  const { allowed } = await limiter(ctx, 'mails by address', 5, HOUR).hit(spelt(email));
  const earliest = sleep(REPLY_TIME);
  if (allowed) await work();
  await earliest;
}
