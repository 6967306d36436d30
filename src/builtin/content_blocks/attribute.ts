import { defineBlock, type Page } from 'precast';

const OWN_KEYS = ['title', 'description', 'date', 'expires', 'tags', 'type', 'lang', 'order'] satisfies (keyof Page)[];

export const attribute = defineBlock({
  name: 'Attribute',
  description: "One value from the page's front matter, as its type shows it.",
  options: {
    key: { type: 'text', required: true },
    label: { type: 'text', help: "Shown before the value. By default it is a declared key's name." },
  },
  load(ctx, { key: handle, label }) {
    const { page } = ctx;
    const key = ctx.attributes.keys('page').find((each) => each.handle === handle);
    const ownKey = OWN_KEYS.find((each) => each === handle);
    const value = ownKey ? page[ownKey] : new Map(Object.entries(page.attributes)).get(handle);
    // In a shared area, many pages rightly lack the value. A key that no page has is a slip.
    if (value === undefined && !key && !ownKey && ctx.pages.where(handle, '!=', null).limit(1).count() === 0) {
      ctx.warn(`no page has the attribute "${handle}". Check the spelling, or add it to the front matter.`);
    }
    return { key, value, label: label ?? key?.name };
  },
});
