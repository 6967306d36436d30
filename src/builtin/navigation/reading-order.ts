import type { Page, PageQuery } from 'precast';

type Neighbours = ReturnType<PageQuery['neighboursOf']>;

/**
 * The pages on either side of `page` when the tree below `top` is read as `nav` shows it: each page, and then those
 * below it. Generated listings are passed over. Only the nearest pages are looked at, so a long manual stays quick.
 */
export function neighboursInTree(pages: PageQuery, top: string, page: Page): Neighbours {
  const isInside = (each: Page | undefined): each is Page => !!each && each.path !== top && each.path.startsWith(top);
  const isStop = (each: Page): boolean => each.kind !== 'generated';
  const siblingsOf = (each: Page): Neighbours => pages.childrenOf(each.parent?.path ?? '/').neighboursOf(each.path);

  function childrenOf(each: Page): PageQuery | undefined {
    return pages.under(each.path).first() ? pages.childrenOf(each.path) : undefined;
  }

  function after(each: Page): Page | undefined {
    let next = childrenOf(each)?.first();
    for (let from: Page | undefined = each; !next && isInside(from); from = from.parent) next = siblingsOf(from).next;
    return next;
  }

  function lastOf(each: Page): Page {
    const children = childrenOf(each);
    const last = children?.offset(Math.max(0, children.count() - 1)).first();
    return last ? lastOf(last) : each;
  }

  function before(each: Page): Page | undefined {
    const { previous } = siblingsOf(each);
    return previous ? lastOf(previous) : each.parent;
  }

  function nearest(step: (from: Page) => Page | undefined): Page | undefined {
    let found = isInside(page) ? step(page) : undefined;
    while (isInside(found) && !isStop(found)) found = step(found);
    return isInside(found) ? found : undefined;
  }

  return { previous: nearest(before), next: nearest(after) };
}
