import { expect, test } from 'vitest';
import { sharedSite } from '../../support/site.ts';

const page = (front: string, under: string) => `---\n${front}\n---\n::next_previous{under="${under}"}`;
/** In the order of reading. The folders `a/` and `a/deep/` have only a listing. */
const GUIDE = { 'z/index': 1, 'z/two': 1, 'z/one': 2, intro: 2, 'a/p2': 1, 'a/p1': 2, 'a/deep/p': 1, 'b/p': 1 };
const POSTS = ['walks/a', 'huts/b', 'walks/c'];

const site = await sharedSite({
  'content/guide/index.md': '::nav{under="/guide" depth=5}',
  'content/other.md': '---\norder: 9\n---',
  ...Object.fromEntries([
    ...Object.entries(GUIDE).map(([name, order]) => [`content/guide/${name}.md`, page(`order: ${order}`, '/guide')]),
    ...POSTS.map((name, n) => [`content/blog/${name}.md`, page(`date: 2024-01-0${n + 1}`, '/blog')]),
  ]),
});
await site.build();

async function walk(from: string | undefined, rel: string): Promise<string[]> {
  if (!from) return [];
  return [from, ...(await walk(RegExp(`rel="${rel}" href="([^"]+)"`).exec(await site.read(from))?.[1], rel))];
}

test('ordered pages are gone through as nav shows them, in both directions', async () => {
  const paths = Object.keys(GUIDE).map((name) => `/guide/${name}/`.replace('index/', ''));
  const inNav = (await site.read('/guide/')).match(/(?<=href=")[^"]+/g).filter((path) => paths.includes(path));
  expect(inNav).toEqual(paths);
  expect(await walk(paths[0], 'next')).toEqual(paths);
  expect(await walk(paths.at(-1), 'prev')).toEqual(paths.toReversed());
});

test('posts with only a date are gone through across folders', async () => {
  expect(await walk('/blog/walks/a/', 'next')).toEqual(POSTS.map((name) => `/blog/${name}/`));
});
