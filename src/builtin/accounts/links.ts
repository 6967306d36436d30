import { type Account, type Context, InvalidEntry, type Reply, type Tickets, type UrlParams } from 'precast';
import { showView } from './account-form.ts';

const PATHS = { reset: '/login/reset/', confirm: '/register/confirm/' };

type Kind = keyof typeof PATHS;

export const linksOf = (ctx: Context, kind: Kind): Tickets => ctx.users.tickets(`accounts:${kind}`);

/** From the site's `url` and never from the request, whose host is the visitor's to choose. */
export function publicUrl(ctx: Context, path: string, params?: UrlParams): string {
  if (ctx.site.url) return new URL(ctx.url(path, params), ctx.site.url).href;
  ctx.log.error('a link cannot be mailed, since the site has no address. Set "url" in config/site.yaml.');
  throw new InvalidEntry([{ message: 'This site cannot send links by mail yet. Please tell its owner' }]);
}

/** Mails a link that works once, and ends the earlier ones of its kind. */
export function mailLink(ctx: Context, user: Account, kind: Kind, subject: string): Promise<void> {
  const lifetime = ctx.config.get(`accounts::lifetimes.${kind}`, 0);
  return ctx.db.transaction().execute(async () => {
    await linksOf(ctx, kind).revoke(user.id);
    const url = publicUrl(ctx, PATHS[kind], { ticket: await linksOf(ctx, kind).issue(user.id, lifetime) });
    await ctx.mail.send({ to: user.email, subject, template: `mail/accounts/${kind}`, model: { user, url, lifetime } });
  });
}

/** `again` is the page that sends a new link. */
export function showDeadLink(ctx: Context, again: string): Reply {
  const model = { again: ctx.url(again) };
  return showView(ctx, { template: 'pages/login/expired', title: 'This link no longer works', model, status: 410 });
}
