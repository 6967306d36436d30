import { defineBlock } from 'precast';

export const switcher = defineBlock({
  name: 'Languages',
  description: 'Links to this page in the other languages, or else to their home pages.',
  load(ctx) {
    const here = ctx.page.path;
    const current = ctx.site.home;
    const isLost = here.endsWith('/404.html');
    const links = ctx.site.languages.flatMap(({ lang, name, dir, home }) => {
      const pages = ctx.pages.inLanguage(lang);
      const page = (isLost ? undefined : pages.translationOf(here)) ?? pages.get(home);
      return page ? { lang, name, dir, url: page.url, current: home === current } : [];
    });
    return { links };
  },
});
