import type { Account, Context, Tickets } from 'precast';
import { answerForm, CURRENT_PASSWORD, EMAIL } from './account-form.ts';
import { mailTaken, showDeadLink } from './links.ts';
import { publicUrl } from './public-url.ts';
import { signIn } from './session.ts';
import { mailing, requirePassword } from './throttle.ts';

/** A link proves one address, so that is part of its purpose. */
const linksTo = (ctx: Context, email: string): Tickets => ctx.users.tickets(`accounts:address:${email}`);

async function mailNewAddress(ctx: Context, user: Account, email: string): Promise<void> {
  if (await ctx.users.where('email', email).where('status', 'in', ['active', 'suspended']).first()) {
    return mailTaken(ctx, email);
  }
  const lifetime = ctx.config.get('accounts::lifetimes.confirm', 0);
  const ticket = await linksTo(ctx, email).issue(user.id, lifetime);
  const url = publicUrl(ctx, '/account/confirm/', { ticket, email });
  const subject = ctx.t('accounts.mail.address_subject', { site: ctx.site.title });
  await ctx.mail.send({ to: email, subject, template: 'mail/accounts/address', model: { user, url, lifetime } });
}

export function changeAddress(ctx: Context, account: Account) {
  return answerForm(
    ctx,
    { template: 'pages/account/address', title: ctx.t('accounts.address.title'), model: { account } },
    {
      handle: 'address',
      keys: ctx.attributes.fields({
        email: { ...EMAIL, name: 'accounts.address.new' },
        currentPassword: CURRENT_PASSWORD,
      }),
      submit: ctx.t('accounts.send_link'),
      async save({ email, currentPassword }) {
        await requirePassword(ctx, account, currentPassword);
        await mailing(ctx, email, () => mailNewAddress(ctx, account, email));
        return ctx.t('accounts.address.sent');
      },
    },
  );
}

/** Only for the user who asked, so that a link sent to a mistyped address gives its reader nothing. */
export async function confirmAddress(ctx: Context, account: Account) {
  const { ticket, email = '' } = ctx.request.query;
  if ((await linksTo(ctx, email).holder(ticket))?.id !== account.id) return showDeadLink(ctx, '/account/address/');
  return answerForm(
    ctx,
    { template: 'pages/account/confirm', title: ctx.t('accounts.address.confirm'), model: { account, email } },
    {
      handle: 'confirm',
      keys: [],
      submit: ctx.t('accounts.address.submit'),
      async save() {
        await ctx.db.transaction().execute(async () => {
          // Or anyone could block an address by registering it.
          const claim = await ctx.users.where('email', email).where('status', 'in', ['unconfirmed', 'spam']).first();
          if (claim) await ctx.users.delete(claim.id);
          await ctx.users.update(account.id, { email });
          const subject = ctx.t('accounts.mail.moved_subject', { site: ctx.site.title });
          await ctx.mail.send({ to: account.email, subject, template: 'mail/accounts/moved', model: { email } });
        });
        await signIn(ctx, account);
        return ctx.t('accounts.address.changed');
      },
    },
  );
}
