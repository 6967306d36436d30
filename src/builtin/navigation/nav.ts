import { defineBlock } from 'precast';
import type { Link } from './link-tree.ts';
import { checkFolder, filtered, sorted } from './selection.ts';

export const nav = defineBlock({
  name: 'Navigation',
  description: 'A tree of links to the pages of the site, or of one section.',
  options: {
    under: { type: 'text', default: '/' },
    depth: { type: 'number', min: 1, step: 1, default: 1, help: 'How many levels are always shown.' },
    expand: { type: 'boolean', default: true, help: 'Also open the levels that lead to the current page.' },
    where: { type: 'text', help: 'Tests with commas between them, such as "hidden != true".' },
    sort: { type: 'text', default: 'order' },
    limit: { type: 'number', min: 1, step: 1, default: 50, help: 'The most pages of one folder.' },
    label: { type: 'text', default: 'navigation.pages', help: 'What a screen reader calls it.' },
  },
  load(ctx, { under, depth, expand, where, sort, limit, label }) {
    checkFolder(ctx, under);
    const here = ctx.page.path;
    const query = sorted(ctx, where === undefined ? ctx.pages : filtered(ctx, ctx.pages, where), sort);

    function linksBelow(folder: string, level: number): Link[] {
      const pages = query
        .childrenOf(folder)
        .limit(limit + 1)
        .all();
      const links = pages.slice(0, limit).map(({ path, url, title: full, attributes }): Link => {
        const title = attributes.menuTitle ? ctx.localize(attributes.menuTitle) : full;
        const current = path === here ? 'page' : here.startsWith(path) ? 'true' : undefined;
        const open = level < depth || (expand && current);
        return { url, title, current, children: open ? linksBelow(path, level + 1) : [] };
      });
      const rest = pages.length > limit && ctx.pages.translationOf(folder);
      return rest ? [...links, { url: rest.url, title: ctx.t('navigation.more'), children: [] }] : links;
    }
    return { label: ctx.localize(label), links: linksBelow(under, 1) };
  },
});
