import { type Context, defineSinglePage, type Reply } from 'precast';
import { answerSettings } from './settings-form.ts';

function settings(ctx: Context): Promise<Reply | Response> | Reply {
  const plugin = ctx.inventory.plugins().find(({ handle }) => handle === ctx.params.plugin);
  if (!plugin?.settings.length) return ctx.notFound();
  return answerSettings(ctx, { title: `Settings of ${plugin.name}`, namespace: plugin.handle, keys: plugin.settings });
}

export const pluginsPage = defineSinglePage({
  title: 'Plugins',
  description: 'What this site is made of, with versions and settings.',
  order: 60,
  access: 'admins',
  actions: {
    view: (ctx) => ({ plugins: ctx.inventory.plugins().sort((a, b) => a.name.localeCompare(b.name)) }),
    settings: { method: ['GET', 'POST'], params: ['plugin'], run: settings },
  },
});
