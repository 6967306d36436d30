import { type ActionDefinition, type Context, definePlugin, type Method, type Reply } from 'precast';

type Actions = typeof import('./actions/all.ts');

/** A build loads this file on every thread, and has no use for the actions. */
function action(name: keyof Actions, ...method: Method[]): ActionDefinition {
  return { method, run: async (ctx) => (await import('./actions/all.ts'))[name](ctx) };
}

function refuseWithoutSources(ctx: Context): Reply | undefined {
  return ctx.builder ? undefined : ctx.render('editor/unavailable', {}, { status: 503 });
}

export default definePlugin({
  handle: 'editor',
  version: '0.1.0',
  name: 'Editor',
  description: 'Edits the pages in content/ from the dashboard.',
  requires: { dashboard: '*' },
  config: { git: false },
  permissions: { edit_content: 'Edit pages and areas' },
  extensions: { dashboardEntrances: { content: { path: '/dashboard/content/', access: 'edit_content' } } },
  singlePages: {
    '/dashboard/content': {
      title: 'editor.title',
      order: 5,
      access: 'edit_content',
      onStart: refuseWithoutSources,
      actions: {
        view: action('browse', 'GET'),
        add: action('add', 'GET'),
        edit: action('edit', 'GET', 'POST'),
        move: action('move', 'GET', 'POST'),
        delete: action('remove', 'GET', 'POST'),
        history: action('history', 'GET'),
        change: action('change', 'GET', 'POST'),
        preview: action('preview', 'GET', 'POST'),
        image: action('image', 'POST'),
        block: action('block', 'GET', 'POST'),
        links: action('links', 'GET'),
        status: action('status', 'GET'),
      },
    },
  },
  install: async (ctx) => (await import('./changes/history.ts')).createHistory(ctx),
  uninstall: async (ctx) => (await import('./changes/history.ts')).dropHistory(ctx),
});
