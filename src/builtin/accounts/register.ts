import { type Account, type AccountInput, type Context, defineSinglePage, InvalidEntry, type Key } from 'precast';
import { answerForm, attributeKeys, EMAIL, NAME, NEW_PASSWORD, PASSWORD } from './account-form.ts';
import { linksOf, mailLink, mailTaken, showDeadLink } from './links.ts';
import { signIn } from './session.ts';
import { mailing, tryPassword } from './throttle.ts';

/** Undefined if the address has an account. One that nobody confirmed gives way, or anyone could block an address. */
async function store(ctx: Context, input: AccountInput): Promise<Account | undefined> {
  const held = await ctx.users.where('email', input.email).first();
  if (held?.status === 'unconfirmed' || held?.status === 'spam') {
    return ctx.users.update(held.id, input, { revision: held.revision });
  }
  try {
    // Tried for a taken address too, so that a file or an association is refused alike for both.
    return await ctx.users.create(input);
  } catch (error) {
    if (held && error instanceof InvalidEntry && error.errors.every(({ field }) => field === 'email')) return undefined;
    throw error;
  }
}

function isSpam(ctx: Context, keys: Key[], values: Record<string, string>): Promise<boolean> {
  const texts = keys.filter(({ handle }) => handle !== 'password').map((key) => key.text(values[key.handle]));
  return ctx.forms.isSpam({ type: 'user', text: texts.filter(Boolean).join('\n'), email: values.email });
}

function view(ctx: Context) {
  const asked = attributeKeys(ctx, 'AtRegistration');
  const keys = [...ctx.attributes.fields({ name: NAME, email: EMAIL, password: NEW_PASSWORD }), ...asked];
  return answerForm(
    ctx,
    { template: 'pages/register' },
    {
      handle: 'register',
      keys,
      submit: ctx.t('accounts.register.submit'),
      captcha: ctx.forms.captcha()?.handle,
      async save(values, input) {
        const { name = null, email, password } = values;
        const attributes = Object.fromEntries(asked.map(({ handle }) => [handle, input[handle] ?? null]));
        const status = (await isSpam(ctx, keys, values)) ? 'spam' : 'unconfirmed';
        await mailing(ctx, email, async () => {
          const user = await store(ctx, { name, email, password, attributes, status });
          if (status === 'spam') return;
          if (user) return mailLink(ctx, user, 'confirm');
          await mailTaken(ctx, email);
        });
        return ctx.t('accounts.register.sent');
      },
    },
  );
}

/** Without the password, an address's owner could confirm an account whose password somebody else chose. */
async function confirm(ctx: Context) {
  const user = await linksOf(ctx, 'confirm').holder(ctx.request.query.ticket);
  if (!user) return showDeadLink(ctx, '/register/');
  return answerForm(
    ctx,
    { template: 'pages/register/confirm', title: ctx.t('accounts.confirm.title'), model: { email: user.email } },
    {
      handle: 'confirm',
      keys: ctx.attributes.fields({ password: PASSWORD }),
      submit: ctx.t('accounts.confirm.submit'),
      async save({ password }) {
        if (!(await tryPassword(ctx, user, password))) {
          throw new InvalidEntry([{ field: 'password', message: ctx.t('accounts.confirm.wrong') }]);
        }
        await ctx.users.update(user.id, { status: 'active' }, { revision: user.revision });
        await signIn(ctx, user);
        return ctx.redirect('/account/');
      },
    },
  );
}

export const register = defineSinglePage({
  title: 'accounts.register.title',
  translated: true,
  listed: false,
  cache: false,
  onStart: (ctx) => (ctx.config.get('accounts::registration') === true ? undefined : ctx.notFound()),
  actions: {
    view: { method: ['GET', 'POST'], run: view },
    confirm: { method: ['GET', 'POST'], run: confirm },
  },
});
