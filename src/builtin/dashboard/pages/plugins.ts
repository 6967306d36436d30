import { type Context, defineSinglePage, type PluginInfo, type Reply } from 'precast';
import { declared } from '../wording.ts';
import { answerSettings } from './settings-form.ts';

function pluginsOf(ctx: Context): PluginInfo[] {
  return ctx.inventory.plugins().map((plugin) => {
    const { handle, kind, name, description } = plugin;
    const text = (part: string, written: string): string =>
      kind === 'builtin' ? declared(ctx, `dashboard.builtin.${handle}.${part}`, written) : ctx.localize(written);
    return { ...plugin, name: text('name', name), description: description && text('description', description) };
  });
}

function settings(ctx: Context): Promise<Reply | Response> | Reply {
  const plugin = pluginsOf(ctx).find(({ handle }) => handle === ctx.params.plugin);
  if (!plugin?.settings.length) return ctx.notFound();
  return answerSettings(ctx, {
    title: ctx.t('dashboard.settings.of', { name: plugin.name }),
    namespace: plugin.handle,
    keys: plugin.settings,
  });
}

export const pluginsPage = defineSinglePage({
  title: 'dashboard.plugins.title',
  description: 'dashboard.plugins.description',
  order: 60,
  access: 'admins',
  actions: {
    view: (ctx) => ({ plugins: pluginsOf(ctx).sort((a, b) => a.name.localeCompare(b.name, ctx.lang)) }),
    settings: { method: ['GET', 'POST'], params: ['plugin'], run: settings },
  },
});
