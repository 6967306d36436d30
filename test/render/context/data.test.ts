import { expect, test } from 'vitest';
import { sharedSite } from '../../support/site.ts';

const rows = Array.from({ length: 600 }, (_, id) => ({ id, name: `hut ${id}` }));
/** Each runs on a page of its own, after others that changed their copies. */
const USES = [
  '[rows[7], rows.at(-1), rows[600], rows[-1], rows.length, rows.slice(2, 4), Array.isArray(rows), 5 in rows]',
  '(rows[7].name = "changed", [rows.find((row) => row.name === "changed"), rows.find(() => false), rows.map((row) => row.name)[7]])',
  '(rows.sort((a, b) => b.id - a.id), [rows[0], rows.find((row) => row.id < 9)])',
  '(rows[1] = 1, rows.push(2), delete rows[0], [rows.length, rows.slice(0, 3), rows.at(-1)])',
  '[Object.keys(rows).length, [...rows][7], [].concat(rows).length, rows.indexOf(rows[9])]',
  '(rows.length = 2, rows)',
  'Object.freeze(rows).length',
  'rows',
];

const site = await sharedSite({
  'content/_data/rows.json': JSON.stringify(rows),
  ...Object.fromEntries(
    USES.flatMap((use, at) => [
      [`content/p${at}.md`, `---\nlayout: use${at}\n---`],
      [`themes/bare/templates/layouts/use${at}.eta`, `<% const { rows } = it.data %><%~ JSON.stringify(${use}) %>`],
    ]),
  ),
});
await site.build();

test.each(USES)("a long list behaves as a page's own array: %s", async (use) => {
  const expected = new Function('rows', `return ${use}`)(structuredClone(rows));
  expect(await site.read(`/p${USES.indexOf(use)}/`)).toBe(JSON.stringify(expected));
});
