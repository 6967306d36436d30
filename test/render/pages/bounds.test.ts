import { expect, test } from 'vitest';
import { sharedSite } from '../../support/site.ts';

/** Some share a value, and some have none. */
const ORDERS = [3, 1, undefined, 4, 3, 2, undefined, 5, 1];
const PASSES = {
  '<': (order: number, bound: number) => order < bound,
  '<=': (order: number, bound: number) => order <= bound,
  '>': (order: number, bound: number) => order > bound,
  '>=': (order: number, bound: number) => order >= bound,
};
const cases = Object.entries(PASSES).flatMap(([operator, passes]) =>
  ['asc', 'desc'].flatMap((direction) => [0, 1, 3, 5, 6].map((bound) => ({ operator, passes, direction, bound }))),
);

const site = await sharedSite({
  ...Object.fromEntries(
    ORDERS.map((order, at) => [`content/list/p${at}.md`, order ? `---\norder: ${order}\n---` : 'None.']),
  ),
  'content/index.md': '---\nlayout: bounds\n---',
  'themes/bare/templates/layouts/bounds.eta': `<%~ JSON.stringify(${JSON.stringify(cases)}.map(({ operator, direction, bound }) => {
    const query = it.pages.under('/list').where('order', operator, bound).sortBy('order', direction);
    return [query.offset(1).limit(2).all().map((page) => page.order), query.count()];
  })) %>`,
});
await site.build();

test('a bound on the sorted field finds what testing every page would', async () => {
  const expected = cases.map(({ passes, direction, bound }) => {
    const found = ORDERS.filter((order) => order !== undefined).filter((order) => passes(order, bound));
    found.sort((a, b) => (direction === 'asc' ? a - b : b - a));
    return [found.slice(1, 3), found.length];
  });
  expect(JSON.parse(await site.read('/'))).toEqual(expected);
});
