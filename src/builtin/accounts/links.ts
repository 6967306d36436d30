import type { Account, Context, Reply, Tickets } from 'precast';
import { showView } from './account-form.ts';
import { publicUrl } from './public-url.ts';

const PATHS = { reset: '/login/reset/', confirm: '/register/confirm/' };

type Kind = keyof typeof PATHS;

export const linksOf = (ctx: Context, kind: Kind): Tickets => ctx.users.tickets(`accounts:${kind}`);

/** Mails a link that works once, and ends the earlier ones of its kind. */
export function mailLink(ctx: Context, user: Account, kind: Kind): Promise<void> {
  const lifetime = ctx.config.get(`accounts::lifetimes.${kind}`, 0);
  const subject = ctx.t(`accounts.mail.${kind}_subject`, { site: ctx.site.title });
  return ctx.db.transaction().execute(async () => {
    await linksOf(ctx, kind).revoke(user.id);
    const url = publicUrl(ctx, PATHS[kind], { ticket: await linksOf(ctx, kind).issue(user.id, lifetime) });
    await ctx.mail.send({ to: user.email, subject, template: `mail/accounts/${kind}`, model: { user, url, lifetime } });
  });
}

/** Tells the address's owner, since the reply must not tell the visitor. */
export async function mailTaken(ctx: Context, to: string): Promise<void> {
  const subject = ctx.t('accounts.mail.taken_subject', { site: ctx.site.title });
  const model = { url: publicUrl(ctx, '/login/forgot/') };
  await ctx.mail.send({ to, subject, template: 'mail/accounts/taken', model });
}

/** `again` is the page that sends a new link. */
export function showDeadLink(ctx: Context, again: string): Reply {
  const model = { again: ctx.url(again) };
  return showView(ctx, { template: 'pages/login/expired', title: ctx.t('accounts.expired.title'), model, status: 410 });
}
