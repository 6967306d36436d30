import type { Context, Page } from 'precast';
import type { Group, Item } from './item.ts';

const REMEDY = 'Under "sidebar" in config/site.yaml, give the path of a page, or a title and its pages.';

/** What `sidebar` in the site's config lists. Each of it is a path, or a `title` with a list of `pages`. */
export function configuredItems(ctx: Context, toItem: (page: Page) => Item): (Item | Group)[] {
  function fromPath(written: string): Item[] {
    const path = written.replace(/(?:(?:^|\/)_?index)?\.md$/, '') || '/';
    const page = ctx.pages.translationOf(path);
    // It may be a draft, a restricted page or one that is not translated, so only a public site's own language is sure.
    if (!page && ctx.lang === ctx.site.lang)
      ctx.warn(`the sidebar leaves out "${written}", which is no public page. ${REMEDY}`);
    return page ? [toItem(page)] : [];
  }

  function fromList(list: unknown): (Item | Group)[] {
    return [list ?? []].flat().flatMap((entry): (Item | Group)[] => {
      if (typeof entry === 'string') return fromPath(entry);
      const { title, pages } = Object(entry);
      if (!title || !pages) ctx.warn(`the sidebar leaves out ${JSON.stringify(entry)}. ${REMEDY}`);
      const items = title ? fromList(pages) : [];
      return items.length > 0 ? [{ title: ctx.localize(title), items }] : [];
    });
  }

  return fromList(ctx.config.get('site::sidebar'));
}
