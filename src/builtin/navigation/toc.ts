import { defineBlock } from 'precast';
import type { Link } from './link-tree.ts';

export const toc = defineBlock({
  name: 'Table of contents',
  description: "Links to the page's headings.",
  options: {
    title: { type: 'text' },
    depth: { type: 'number', min: 1, max: 6, step: 1, default: 2, help: 'How many levels of heading.' },
  },
  load(ctx, { title, depth }) {
    const all = ctx.page.headings.filter(({ text }) => text);
    // A lone first-level heading at the top is the page's title.
    const headings = all.findLastIndex(({ level }) => level === 1) === 0 ? all.slice(1) : all;
    const links: Link[] = [];
    let open: { level: number; children: Link[] }[] = [];
    for (const { level, id, text } of headings) {
      open = open.filter((above) => above.level < level);
      const link: Link = { url: `#${id.replaceAll('%', '%25')}`, title: text, children: [] };
      if (open.length < depth) (open.at(-1)?.children ?? links).push(link);
      open.push({ level, children: link.children });
    }
    return { title: title && ctx.localize(title), links };
  },
});
