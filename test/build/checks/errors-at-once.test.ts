import { expect, test } from 'vitest';
import { sharedSite } from '../../support/site.ts';

const site = await sharedSite({
  'config/attributes.yaml':
    'attributeKeys:\n  page:\n    height: { type: number }\n    related: { type: page_selector }',
  'themes/bare/templates/layouts/peak.eta': '<%= it.page.attributes.height.toFixed() %>',
  'content/index.md': '---\nheight: tall\nrelated: /nowhere/\nlayout: peak\n---\n\n::page_lsit',
  'content/dated.md': '---\ndate: soon\nacess: members\n---\nSECRET\n\n::toc{dept=2}',
  'content/unread.md': '---\ntitle: "Open\n---\n::nva',
  'content/fine.md': '---\nrelated: /dated/\n---\n::include{page="/unread/"}',
});
const placesIn = (text: string) => text.match(/^content\/\S+/gm);

test.each(['check', 'build'])(
  '%s reports all the mistakes of a page once, and blames no other page',
  async (command) => {
    expect(placesIn((await site.run(command)).stderr)).toEqual([
      'content/dated.md:2',
      'content/dated.md:3',
      'content/dated.md:7',
      'content/index.md:2',
      'content/index.md:3',
      'content/index.md:7',
      'content/unread.md:2',
      'content/unread.md:4',
    ]);
  },
);

test('dev shows the mistakes of such a page in its place', async () => {
  const response = await (await site.dev()).fetch('/', { headers: { accept: 'text/html' } });
  const html = await response.text();
  expect(response.status).toBe(500);
  for (const line of [2, 3, 7]) expect(html).toContain(`content/index.md:${line}`);
});
