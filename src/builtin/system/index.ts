import { definePlugin } from 'precast';

export default definePlugin({
  handle: 'system',
  version: '0.1.0',
  name: 'System',
  description: 'The layout and error pages that a site has when its theme brings none.',
  generatePages: (ctx) =>
    ['/', ctx.site.home].map((home) => ({
      path: `${home}404.html`,
      title: ctx.t('errors.404.title'),
      template: 'errors/404',
    })),
});
