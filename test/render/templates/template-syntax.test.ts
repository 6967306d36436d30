import { expect, test } from 'vitest';
import { siteWith } from '../../support/site.ts';

const block = (name: string) => `themes/bare/templates/blocks/${name}.eta`;

test('quotes in comments and regular expressions start no string', async () => {
  const site = await siteWith({
    'content/index.md': '::notes',
    [block('notes')]: [
      `<% // it's a note`,
      `const half = 8 / 2 / 2, link = 'https://example.org/' // a "quote -%>`,
      `<% // don't %>isn't <%= half // it's two %> <%= link %>`,
      `<%= "a'b/*c".replace(/['"\`]|\\/*\\*/g, '-') %>`,
    ].join('\n'),
  });
  await site.build();
  expect(await site.read('/')).toContain("<body>isn't 2 https://example.org/\na-b-c");
});

test('a mistake in a template is reported at the line of its cause', async () => {
  const broken = {
    brace: ['<p>\n<% if (it.page) { %>\n<p>\n<%= 1 %>', '2 .*the \\{ on this line is never closed'],
    inner: ['<% if (1) { %>\n  <% for (;;) { %>\n  <p>\n<% } %>', '2 .*the \\{ on this line is never closed'],
    paren: ['<p>\n<% [1].forEach((n) => { %>\n<p>\n<% } %>', '2 .*the \\( on this line is never closed'],
    extra: ['<% if (1) { %>\n<% } %>\n<% } %>\n<%= 1 %>', '3 .*the \\} on this line closes nothing'],
    tag: ['<p>\n<%= it.page.title\n</p>\n<%= 1 %>', '2 .*the <% on this line is never closed'],
    quote: [`<p>\n<%= 'a %>\n<p class='b'><%= 1 %>`, "2 .*the ' on this line is never closed"],
    long: ['<p>\n<%\nconst a = 1\nconst b = = 2\nconst c = 3 %>', '4 .*Unexpected token'],
  };
  const site = await siteWith({
    'content/index.md': '::brace',
    ...Object.fromEntries(Object.entries(broken).map(([name, [source]]) => [block(name), source])),
  });
  const { stderr } = await site.run('check');
  expect(stderr).toContain(`${Object.keys(broken).length} problems`);
  for (const [name, [, expected]] of Object.entries(broken))
    expect(stderr).toMatch(RegExp(`${name}\\.eta:${expected}`));
});
