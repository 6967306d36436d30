import { type Account, type Context, defineSinglePage, type FieldMap, type Reply } from 'precast';
import { withAccount } from '../account.ts';
import { answerForm, NAME, showView } from '../account-form.ts';

const DAY = 86_400;

function fieldsOf({ tokens }: Context): FieldMap {
  const options = tokens.scopes.map((scope) => ({ value: scope, label: scope }));
  return {
    name: { ...NAME, name: 'accounts.tokens.name', required: true, help: 'accounts.tokens.purpose' },
    ...(options.length > 0 && { scopes: { type: 'select', name: 'accounts.tokens.scopes', options, multiple: true } }),
    days: {
      type: 'number',
      name: 'accounts.tokens.days',
      min: 1,
      max: 36_500,
      step: 1,
      help: 'accounts.tokens.days_help',
    },
  };
}

async function view(ctx: Context, { id: user }: Account): Promise<Reply | Response> {
  return answerForm(
    ctx,
    { template: 'pages/account/tokens', model: { tokens: await ctx.tokens.all({ kind: 'personal', user }) } },
    {
      handle: 'token',
      name: ctx.t('accounts.tokens.new'),
      keys: ctx.attributes.fields(fieldsOf(ctx)),
      submit: ctx.t('accounts.tokens.submit'),
      async save({ name, scopes = [], days }) {
        const made = await ctx.tokens.create({ kind: 'personal', user, name, scopes, lifetime: days && days * DAY });
        return showView(ctx, {
          template: 'pages/account/tokens/made',
          title: ctx.t('accounts.tokens.made'),
          model: made,
        });
      },
    },
  );
}

async function revoke(ctx: Context, { id: user }: Account): Promise<Reply> {
  const token = (await ctx.tokens.all({ kind: 'personal', user })).find(({ id }) => id === ctx.request.body.id);
  if (token) await ctx.tokens.revoke(token.id);
  return ctx.redirect(ctx.actionUrl('view'));
}

/** Whoever may make a token may give it any scope, so it takes a permission, which registering does not give. */
export const tokensPage = defineSinglePage({
  title: 'accounts.tokens.title',
  translated: true,
  access: 'personal_tokens',
  listed: false,
  actions: { view: withAccount(view), revoke: { ...withAccount(revoke), method: 'POST' } },
});
