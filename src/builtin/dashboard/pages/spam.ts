import { type Context, defineSinglePage, type Reply } from 'precast';
import { answerSettings } from './settings-form.ts';

type Point = 'captchas' | 'antiSpam';

const switchOf = (handle: string): string => `forms::antiSpam.${handle}`;

function providersOf(ctx: Context, point: Point) {
  return ctx.extensions(point).map(({ handle, plugin, definition, ctx: own }) => ({
    point,
    handle,
    plugin,
    label: ctx.localize(definition.label),
    keys: own.attributes.fields(definition.settings ?? {}),
  }));
}

function view(ctx: Context): object {
  const chosen = ctx.config.get('forms::captcha');
  return {
    captchas: providersOf(ctx, 'captchas').map((each) => ({ ...each, on: each.handle === chosen })),
    checks: providersOf(ctx, 'antiSpam').map((each) => ({
      ...each,
      on: ctx.settings.get(switchOf(each.handle)) !== false,
    })),
  };
}

function settings(ctx: Context): Promise<Reply | Response> | Reply {
  const provider = providersOf(ctx, ctx.params.point as Point).find(({ handle }) => handle === ctx.params.provider);
  if (!provider?.keys.length) return ctx.notFound();
  return answerSettings(ctx, {
    title: ctx.t('dashboard.settings.of', { name: provider.label }),
    namespace: provider.plugin,
    keys: provider.keys,
  });
}

async function turn(ctx: Context): Promise<Reply> {
  const { provider, state } = ctx.params;
  const check = providersOf(ctx, 'antiSpam').find(({ handle }) => handle === provider);
  if (!check) return ctx.notFound();
  await ctx.settings.save(switchOf(check.handle), state === 'on');
  ctx.messages.add(ctx.t(`dashboard.spam.is_${state}`, { name: check.label }));
  return ctx.redirect(ctx.actionUrl('view'));
}

export const spamPage = defineSinglePage({
  title: 'dashboard.spam.title',
  description: 'dashboard.spam.description',
  order: 65,
  access: 'admins',
  actions: {
    view,
    settings: {
      method: ['GET', 'POST'],
      params: ['point', 'provider'],
      where: { point: /captchas|antiSpam/ },
      run: settings,
    },
    turn: { method: 'POST', params: ['provider', 'state'], where: { state: /on|off/ }, run: turn },
  },
});
