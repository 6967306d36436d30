import { expect, test } from 'vitest';
import { plugin, servedSite, siteWith } from '../../support/site.ts';

const { site, summary, server } = await servedSite({
  ...plugin('api', `routes: (router) => router.get('/api/:id', () => 'ok'),`),
  'config/site.yaml': 'theme: bare\nurl: https://example.org/club/',
  'content/index.md': [
    '# Home',
    '[a](blog/trip.md#the-way-up) [b](/blog/trip.md) [c](/blog/moved/) [d](/api/7) [e](#home) [f](/old/)',
    '<img src="blog/map.svg" srcset="blog/map.svg 1x, /blog/map.svg 2x" alt=""> `<a href="/code/">` <!-- <a href="/x/"> -->',
    '[broken](/blog/mvoed/)',
    '[anchor](blog/trip.md#the-way-down)',
    '![image](gone.svg)',
    '[draft](draft.md)',
    '[own](#nowhere)',
  ].join('\n\n'),
  'content/blog/trip.md':
    '---\nslug: moved\naliases: [/old, /2019/trip.html]\n---\n## The way up\n\n[up](../)[^注]\n\n[^注]: Steep',
  'content/blog/map.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'content/draft.md': '---\ndraft: true\n---\n[unchecked](/nothing/)',
  'content/_areas/side.md': '\n[area](/missing/)',
});

test('links to sources and from the root become URLs below the prefix', async () => {
  const home = await site.read('/');
  expect(home).toContain('<a href="/club/blog/moved/#the-way-up">a</a> <a href="/club/blog/moved/">b</a>');
  expect(home).toContain('srcset="/club/blog/map.svg 1x, /club/blog/map.svg 2x"');
  expect(home).toMatch(/<code>[^<]*"?\/code\//);
  expect(home).not.toContain('/club/code/');
});

test('each broken link, anchor and image is a warning with its line', async () => {
  expect(summary.warnings.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
    expect.stringMatching(/^content\/_areas\/side.md:2 the link "\/missing\/" leads nowhere/),
    expect.stringMatching(/^content\/index.md:7 .*Did you mean "\/blog\/moved\/"/),
    expect.stringMatching(/^content\/index.md:9 .*no heading or id on \/blog\/moved\//),
    expect.stringMatching(/^content\/index.md:11 .*there is no file content\/gone.svg/),
    expect.stringMatching(/^content\/index.md:13 .*content\/draft.md, which is not published/),
    expect.stringMatching(/^content\/index.md:15 the link "#nowhere"/),
  ]);
  expect(await site.run('check', '--strict')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('content/index.md:7'),
  });
});

test('an alias is a 301 from the server, and a redirect page on a static host', async () => {
  for (const path of ['/club/old', '/club/old/', '/club/2019/trip.html']) {
    const response = await server.fetch(`${path}?a=1`);
    expect([response.status, response.headers.get('location')]).toEqual([301, '/club/blog/moved/?a=1']);
  }
  expect(await site.read('/old/')).toContain('content="0; url=/club/blog/moved/"');
  expect(await site.read('/2019/trip.html')).toContain('href="https://example.org/club/blog/moved/"');
});

test('a link breaks when its target changes, though its own page did not; two pages cannot share an alias', async () => {
  await site.write('content/blog/trip.md', '---\nslug: moved\naliases: /old\n---\n## Another way');
  expect((await site.build()).warnings).toContainEqual(
    expect.objectContaining({ line: 3, message: expect.stringContaining('#the-way-up') }),
  );
  await site.write('content/z.md', '---\ntitle: Z\naliases: [/old/, /blog/moved/]\n---');
  const { stderr } = await site.run('build');
  expect(stderr).toMatch(/content\/z.md:3 .*\/old\/.*content\/blog\/trip.md/);
  expect(stderr).toMatch(/content\/z.md:3 .*\/blog\/moved\/.*content\/blog\/trip.md/);
});

test('a remembered warning is given again, and follows its target', async () => {
  const other = await siteWith({ 'content/index.md': '[a](/b/#ridge)\n\n[c](/c.txt)', 'content/b.md': '## Gully' });
  const linesWarned = async (): Promise<unknown[]> => (await other.build()).warnings.map(({ line }) => line);
  expect(await linesWarned()).toEqual([1, 3]);
  expect(await linesWarned()).toEqual([1, 3]);

  await other.write('content/b.md', '## Ridge');
  expect(await linesWarned()).toEqual([3]);
  await other.write('content/c.txt', 'c');
  expect(await linesWarned()).toEqual([]);
  await other.write('content/b.md', '## Gully');
  expect(await linesWarned()).toEqual([1]);
});
