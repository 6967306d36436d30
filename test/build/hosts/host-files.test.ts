import { expect, test } from 'vitest';
import { sharedSite } from '../../support/site.ts';

const times = (count: number, line: (n: number) => string) => Array.from({ length: count }, (_, n) => line(n));
const OWN_HEADERS = `# Ours\r\n/embed/*\r\n  ! X-Frame-Options\r\n/*\r\n  Content-Security-Policy: default-src 'self'\r\n/*\r\n  Referrer-Policy: no-referrer`;

const site = await sharedSite({
  'content/index.md': '---\naliases: [/old/, /taken/]\n---',
  'content/about.md': '---\naliases: [/About/]\n---',
  'content/_headers': `\uFEFF${OWN_HEADERS}`,
  'content/_public/_redirects': '/first /\n/blog/* /news/:splat 301\n/taken/ /about/ 302',
});

async function buildFor(host: string) {
  await site.write('config/site.yaml', `theme: bare\nstaticHost: ${host}`);
  return (await site.build()).warnings.map(({ message }) => message);
}

test("a path has one block of headers, in which the author's own win", async () => {
  await buildFor('');
  const headers = await site.read('/_headers');
  expect(headers.match(/^\/.*/gm)).toEqual(['/*', '/embed/*', '/assets/*']);
  const [everything] = headers.split('/embed/*');
  expect(everything.match(/content-security-policy.*|referrer-policy.*/gi)).toEqual([
    "Content-Security-Policy: default-src 'self'",
    'Referrer-Policy: no-referrer',
  ]);
  expect(everything).toMatch(/x-content-type-options: nosniff/i);
});

test('our redirects come before the first pattern, and are forced only on Netlify', async () => {
  expect(await buildFor('cloudflare-pages')).toEqual([]);
  const rest = '/blog/* /news/:splat 301\n/taken/ /about/ 302\n';
  expect(await site.read('/_redirects')).toBe(`/first /\n/About/ /about/ 301\n/old/ / 301\n${rest}`);
  await buildFor('netlify');
  expect(await site.read('/_redirects')).toBe(`/first /\n/old/ / 301!\n${rest}`);
});

test('.nojekyll is written for GitHub Pages, and wherever Jekyll would drop a file', async () => {
  await buildFor('github-pages');
  expect(await site.read('/.nojekyll')).toBe('');
  await buildFor('');
  await expect(site.read('/.nojekyll')).rejects.toThrow('ENOENT');
  await site.write('content/photos/_DSC1.txt', '');
  await buildFor('');
  expect(await site.read('/.nojekyll')).toBe('');
});

test("caching gives way to Cloudflare's limit, and check warns of what is still beyond it", async () => {
  await site.write('content/_headers', times(99, (n) => `/p${n}\n  A: b`).join('\n'));
  expect(await buildFor('cloudflare-pages')).toEqual([]);
  expect((await site.read('/_headers')).match(/^\//gm)).toHaveLength(100);

  await site.write('content/_headers', times(100, (n) => `/p${n}\n  A: b`).join('\n'));
  await site.write('content/_public/_redirects', ['/a/* /b 301!', ...times(100, (n) => `/p${n} /`)].join('\n'));
  const { stderr } = await site.run('check');
  expect(stderr).toMatch(/content\/_headers .*reads 100 of the 101 rules/);
  expect(stderr).toMatch(/_redirects .*reads 100 of the 101 redirects/);
  expect(stderr).toMatch(/_redirects .*ends in "!"/);
});

test('an unknown host is an error that names the known ones', async () => {
  await expect(buildFor('netlfy')).rejects.toThrow(/site.yaml:2 .*Did you mean "netlify"/);
});
