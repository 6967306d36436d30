import { defineBlock, type Page } from 'precast';

export const breadcrumbs = defineBlock({
  name: 'Breadcrumbs',
  description: 'The trail from the home page to this one.',
  options: { to: { type: 'text', help: 'End the trail with a link to the page at this path.' } },
  load(ctx, { to }) {
    // With `to` it does not read its page, so the pages of a folder share one rendering.
    const current = to === undefined ? ctx.page : undefined;
    const last = to === undefined ? current?.parent : (ctx.pages.translationOf(to) ?? ctx.pages.get(to));
    if (to !== undefined && !last) ctx.warn(`there is no page at "${to}". Check the spelling.`);
    const trail: Page[] = [];
    for (let page = last; page; page = page.parent) trail.unshift(page);
    return { trail, current };
  },
});
