import { expect, test } from 'vitest';
import { plugin, servedSite, siteWith } from '../../support/site.ts';

const IMPORT = "import { html } from 'precast';";
const TEXT = [
  '## Trip *one*',
  'To [the hut](wiki:hut "Hut") & [away](https://example.org/?a=1&b=2), SAC[^1] `SAC`.',
  '![Map](old.svg)',
  '```Shout loud="yes"\n<hey> & ho\n```',
  '> ```js\n> let a = 1 < 2\n> ```',
  '```card\nCard\n```',
  '```text\n```shout\n```',
  '[^1]: Note',
].join('\n\n');

const { site, server } = await servedSite({
  ...plugin(
    'first',
    `markdown: {
      fences: {
        shout: (code, info) => html\`<b data-meta="\${info.meta}">\${code}</b>\`,
        js: async (code) => html\`<i>\${code}</i>\`,
        card: (code, info, ctx) => ctx.render('card', { code }),
        who: (code, info, ctx) => html\`<u>\${ctx.request.query.name}</u>\`,
        math: (code, info) => html\`<var data-inline="\${info.inline}">\${code}</var>\`,
      },
      link: ({ href }, ctx) => href.startsWith('wiki:') ? { attributes: { href: ctx.pages.get('/' + href.slice(5) + '/').path, title: null } } : undefined,
      image: ({ src, alt }) => ({ attributes: { src: src.replace('old', 'new'), title: alt } }),
      heading: ({ id, content }) => ({ content: html\`\${content} <a href="#\${id}">#</a>\` }),
      text: (text, ctx) => text.replace('SAC', ctx.data.terms.SAC),
    }`,
    IMPORT,
  ),
  ...plugin(
    'second',
    `markdown: {
      fences: { js: () => undefined },
      link: ({ href }) => href.startsWith('https:') ? { attributes: { rel: 'external' } } : undefined,
      heading: ({ level, text, content }) => ({ attributes: { 'data-was': level + text }, content }),
    }`,
  ),
  'plugins/first/templates/card.eta': '<aside><%= it.model.code %> on <%= it.page.path %></aside>',
  'content/_data/terms.yaml': 'SAC: Swiss <Alpine> Club',
  'content/index.md': TEXT,
  'content/dynamic.md': `---\ncache: false\n---\n${TEXT}`,
  'content/who.md': '```who\n```',
  'content/math.md': 'So $$a*b*c$$ is\n\n$$\nd < e\n$$',
  'content/hut.md': 'Hut',
  'content/new.svg': '<svg/>',
});
const home = await site.read('/');

test('a fence gets its code and what follows its language, and may pass, wait or use a template', () => {
  expect(home).toContain('<b data-meta="loud=&quot;yes&quot;">&lt;hey&gt; &amp; ho</b>');
  expect(home).toContain('<i>let a = 1 &lt; 2</i>');
  expect(home).toContain('<aside>Card on /</aside>');
  expect(home).toContain('```shout\n</code>');
});

test("formulas come as the fence math, where a site's plugin wins over the built-in", async () => {
  const html = await site.read('/math/');
  expect(html).toContain('So <var data-inline="true">a*b*c</var> is');
  expect(html).toContain('<var data-inline="false">d &lt; e</var>');
});

test('the visitors of several plugins add up, and leave code and footnote marks alone', () => {
  expect(home).toContain('<h2 id="trip-one" data-was="2Trip one #">Trip <em>one</em> <a href="#trip-one">#</a></h2>');
  expect(home).toContain(
    '<a href="/hut/">the hut</a> &amp; <a href="https://example.org/?a=1&amp;b=2" rel="external">',
  );
  expect(home).toContain('<img src="/new.svg" alt="Map" title="Map"');
  expect(home).toMatch(/Swiss &lt;Alpine&gt; Club<sup>.*<code>SAC<\/code>/);
  expect(home).toContain('id="footnote-label">Footnotes</h2>');
});

test('the server renders a dynamic page with the same hooks', async () => {
  const bodyOf = (html: string) => html.slice(html.indexOf('<body>')).replace('/dynamic/', '/');
  expect(bodyOf(await (await server.fetch('/dynamic/')).text())).toBe(bodyOf(home));
});

test('a hook that reads the visit makes its page dynamic', async () => {
  expect(await (await server.fetch('/who/?name=Ada')).text()).toContain('<u>Ada</u>');
});

test('a change to what a hook read renders the pages that it was read for', async () => {
  await site.write('content/_data/terms.yaml', 'SAC: Club Alpin');
  await site.build();
  expect(await site.read('/')).toContain('Club Alpin');
});

test('each hook that throws, hangs or returns the wrong thing is named, at its place in the page', async () => {
  const broken = await siteWith({
    'config/site.yaml': 'theme: bare\nhookTimeout: 0.05',
    ...plugin(
      'bad',
      `markdown: {
        fences: { throws: () => { throw new Error('no luck'); }, plain: (code) => code, hangs: () => new Promise(() => {}) },
        link: ({ href }) => ({ href }),
        heading: async () => { throw new Error('late'); },
        text: (text) => text === 'Boom' ? null.length : undefined,
      }`,
    ),
    'content/index.md':
      '---\ntitle: A\n---\n```throws\na\n```\n```plain\nb\n```\n```hangs\nc\n```\n[d](/)\n\n## E\n\nBoom',
  });
  const { message } = await broken.build().catch((error) => error);
  expect(message).toMatch(/index.md:4 +fence "throws" of plugin "bad" failed: no luck \(plugins\/bad\/index.ts:5\)/);
  expect(message).toMatch(/index.md:7 +fence "plain" of plugin "bad" returned plain text. Return html/);
  expect(message).toMatch(/index.md:10 +fence "hangs" of plugin "bad" took more than/);
  expect(message).toMatch(/index.md:13 +markdown.link of plugin "bad" returned the key "href". Put attributes in/);
  expect(message).toMatch(/index.md:15 +markdown.heading of plugin "bad" returned a promise/);
  expect(message).toMatch(/index.md:17 +markdown.text of plugin "bad" failed: .*\(plugins\/bad\/index.ts:8\)/);
});
