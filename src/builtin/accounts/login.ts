import { type Context, defineSinglePage, InvalidEntry } from 'precast';
import { answerForm, EMAIL, NEW_PASSWORD, PASSWORD } from './account-form.ts';
import { linksOf, mailLink, showDeadLink } from './links.ts';
import { signedIn, signIn, signOut } from './session.ts';
import { forgetGuesses, mailing, tryPassword } from './throttle.ts';

/** Only a path counts, so that a link to the sign-in page cannot lead on to another site. */
function returnPath(ctx: Context): string {
  const url = ctx.security.sanitizeUrl(ctx.request.query.return ?? ctx.request.body.return);
  return url?.startsWith('/') ? url : '/account/';
}

async function view(ctx: Context) {
  const registration = ctx.config.get('accounts::registration') === true;
  return answerForm(
    ctx,
    { template: 'pages/login', model: { registration, account: await signedIn(ctx) } },
    {
      handle: 'login',
      keys: ctx.attributes.fields({ email: EMAIL, password: PASSWORD }),
      submit: ctx.t('accounts.login.submit'),
      async save({ email, password }) {
        // An unconfirmed account gets the same reply: anyone could register an address to learn whether it was free.
        const account = await tryPassword(ctx, { email, status: 'active' }, password);
        const key = registration ? 'accounts.login.wrong_or_unconfirmed' : 'accounts.login.wrong';
        if (!account) throw new InvalidEntry([{ message: ctx.t(key) }]);
        await signIn(ctx, account);
        return ctx.redirect(returnPath(ctx));
      },
    },
  );
}

function forgot(ctx: Context) {
  return answerForm(
    ctx,
    { template: 'pages/login/forgot', title: ctx.t('accounts.forgot.title') },
    {
      handle: 'forgot',
      keys: ctx.attributes.fields({ email: EMAIL }),
      submit: ctx.t('accounts.send_link'),
      async save({ email }) {
        await mailing(ctx, email, async () => {
          const user = await ctx.users.where('email', email).where('status', 'in', ['active', 'unconfirmed']).first();
          if (user) await mailLink(ctx, user, 'reset');
        });
        return ctx.t('accounts.forgot.sent');
      },
    },
  );
}

/** Opening the link does not use it up, since mail scanners open links too. */
async function reset(ctx: Context) {
  const { ticket } = ctx.request.query;
  const links = linksOf(ctx, 'reset');
  const user = await links.holder(ticket);
  if (!user) return showDeadLink(ctx, '/login/forgot/');
  return answerForm(
    ctx,
    { template: 'pages/login/reset', title: ctx.t('accounts.reset.title'), model: { email: user.email } },
    {
      handle: 'reset',
      keys: ctx.attributes.fields({ password: { ...NEW_PASSWORD, name: 'accounts.password.new' } }),
      submit: ctx.t('accounts.reset.submit'),
      async save({ password }) {
        // The link reached the user's mailbox, which also confirms the address.
        const changed = await ctx.db
          .transaction()
          .execute(
            async () => (await links.redeem(ticket)) && ctx.users.update(user.id, { password, status: 'active' }),
          );
        if (!changed) return showDeadLink(ctx, '/login/forgot/');
        await forgetGuesses(ctx, changed.email);
        await signIn(ctx, changed);
        return ctx.redirect('/account/');
      },
    },
  );
}

export const login = defineSinglePage({
  title: 'accounts.login.title',
  translated: true,
  attributes: { sitemap: false },
  actions: {
    view: { method: ['GET', 'POST'], run: view },
    forgot: { method: ['GET', 'POST'], run: forgot },
    reset: { method: ['GET', 'POST'], run: reset },
  },
});

export const logout = defineSinglePage({
  title: 'accounts.logout',
  translated: true,
  listed: false,
  actions: {
    view: {
      method: ['GET', 'POST'],
      async run(ctx) {
        if (ctx.request.method !== 'POST') return undefined;
        await signOut(ctx);
        return ctx.redirect(ctx.site.home);
      },
    },
  },
});
