import { type Context, defineBlock } from 'precast';
import { fileAt, PAGE_FILE, pageAt } from './page-at.ts';

const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/|[?#])/i;

/** Where a Markdown link with the same target would lead. */
function hrefOf(ctx: Context, link: string): string {
  if (ELSEWHERE.test(link)) return link;
  const path = link.replace(/[?#].*/s, '');
  const rest = link.slice(path.length);
  if (PAGE_FILE.test(path)) {
    const page = pageAt(ctx, path);
    if (page) return page.url + rest;
    ctx.warn(`the link "${link}" leads to no published page. Correct the link, or add the page.`);
  }
  if (link.startsWith('/')) return ctx.url(link);
  return /\.\w+$/.test(path) ? ctx.url(fileAt(ctx, path).replace(/^content/, '')) + rest : link;
}

export const image = defineBlock({
  name: 'Image',
  description: 'A responsive picture, with a caption or a link.',
  options: {
    src: { type: 'text', required: true },
    alt: { type: 'text', help: 'What it shows, for those who cannot see it.' },
    caption: { type: 'text' },
    link: { type: 'text', help: 'A page, a file or a full address.' },
    width: { type: 'number', min: 1, step: 1, help: 'The widest that it is shown, in CSS pixels.' },
  },
  load: (ctx, options) => ({ ...options, href: options.link && hrefOf(ctx, options.link) }),
});
