import type { Context, Page } from 'precast';

/** Gives a page's description, tags and `indexed` attributes as text. */
export function detailsReader(ctx: Context): (page: Page) => string {
  const keys = ctx.attributes.keys('page').filter((key) => key.indexed);
  return (page) =>
    [page.description, ...page.tags, ...keys.map((key) => key.text(page.attributes[key.handle]))]
      .filter(Boolean)
      .join(' · ');
}

/** A page's words, without those that a block may keep from some visitors. */
export function shownText({ sections }: Page): string {
  return sections.flatMap(({ heading, text }) => [heading?.text, text].filter(Boolean)).join(' ');
}
