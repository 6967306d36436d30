import { type Account, type ActionDefinition, type Context, defineSinglePage } from 'precast';
import { answerForm, attributeKeys, CURRENT_PASSWORD, NAME, NEW_PASSWORD } from './account-form.ts';
import { changeAddress, confirmAddress } from './address.ts';
import { maySeeProfiles } from './members.ts';
import { signedIn, signIn } from './session.ts';
import { requirePassword } from './throttle.ts';

/** An action for a browser that is signed in. A token, or a user of another plugin, has no account to change here. */
export function withAccount(run: (ctx: Context, account: Account) => unknown): ActionDefinition {
  return {
    method: ['GET', 'POST'],
    async run(ctx) {
      const account = await signedIn(ctx);
      return account ? run(ctx, account) : ctx.redirect(ctx.url('/login/', { return: ctx.path }));
    },
  };
}

function editProfile(ctx: Context, account: Account) {
  const profile = maySeeProfiles(ctx) ? ctx.url(`/members/${account.id}/`) : undefined;
  return answerForm(
    ctx,
    { template: 'pages/account', model: { account, profile } },
    {
      handle: 'profile',
      keys: [...ctx.attributes.fields({ name: NAME }), ...attributeKeys(ctx, 'OnProfile')],
      values: { ...account.attributes, name: account.name },
      async save({ name = null }, { name: _, ...attributes }) {
        await ctx.users.update(account.id, { name, attributes });
      },
    },
  );
}

function changePassword(ctx: Context, account: Account) {
  return answerForm(
    ctx,
    { template: 'pages/account/password', title: ctx.t('accounts.password.title') },
    {
      handle: 'password',
      keys: ctx.attributes.fields({
        currentPassword: CURRENT_PASSWORD,
        password: { ...NEW_PASSWORD, name: 'accounts.password.new' },
      }),
      submit: ctx.t('accounts.password.submit'),
      async save({ currentPassword, password }) {
        await requirePassword(ctx, account, currentPassword);
        await ctx.users.update(account.id, { password });
        await signIn(ctx, account);
        return ctx.t('accounts.password.changed');
      },
    },
  );
}

export const account = defineSinglePage({
  title: 'accounts.account.title',
  translated: true,
  access: 'members',
  listed: false,
  actions: {
    view: withAccount(editProfile),
    password: withAccount(changePassword),
    address: withAccount(changeAddress),
    confirm: withAccount(confirmAddress),
  },
});
