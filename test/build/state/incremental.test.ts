import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { plugin, siteWith } from '../../support/site.ts';
import { treeOf } from '../../support/tree.ts';

const blog = {
  'content/index.md': '::page_list{under="/blog"}',
  'content/blog/index.md': '# Blog',
  'content/blog/a.md': '---\ntitle: First\n---\nOne.',
  'content/about.md': '# About',
};
const layout = 'themes/bare/templates/layouts/default.eta';
const published = (site) => treeOf(join(site.root, 'dist/public'));

test('an edit renders the pages that read it, and no others', async () => {
  const site = await siteWith(blog);
  await site.build();
  expect(await site.build()).toMatchObject({ rendered: 0, written: 0, removed: 0 });

  await site.write('content/blog/a.md', '---\ntitle: Renamed\n---\nOne.');
  expect((await site.build()).rendered).toBe(2);
  expect(await site.read('/')).toContain('Renamed');

  await site.write('content/blog/a.md', '---\ntitle: Renamed\n---\nTwo.');
  expect(await site.build()).toMatchObject({ rendered: 1, written: 1 });
});

test('data, settings, areas and templates are dependencies of only the pages that read them', async () => {
  const site = await siteWith({
    [layout]: '<%~ it.content %><%= it.area("side") %>',
    'themes/bare/templates/blocks/hut.eta': '<%= it.data.huts.name %> <%= it.config.get("club.fee") %>',
    'content/_data/huts.yaml': 'name: Hollandia',
    'content/_data/other.yaml': 'a: 1',
    'config/club.yaml': 'fee: 10\nother: 1',
    'content/index.md': '::hut',
    'content/a/index.md': 'A',
    'content/_areas/side.md': 'Top',
    'content/a/_areas/side.md': 'Below',
  });
  await site.build();
  const renderedAfter = async (files) => {
    for (const [file, text] of Object.entries(files)) await site.write(file, text);
    return (await site.build()).rendered;
  };
  expect(await renderedAfter({ 'content/_data/other.yaml': 'a: 2', 'config/club.yaml': 'fee: 10\nother: 2' })).toBe(0);
  expect(await renderedAfter({ 'content/_data/huts.yaml': 'name: Konkordia' })).toBe(1);
  expect(await renderedAfter({ 'config/club.yaml': 'fee: 12' })).toBe(1);
  expect(await site.read('/')).toMatch(/Konkordia 12.*Top/s);
  expect(await renderedAfter({ 'content/a/_areas/side.md': 'Nearer' })).toBe(1);
  expect(await site.read('/a/')).toContain('Nearer');
});

test('a fresh checkout with only the cache renders nothing, and an edit that keeps size and time is seen', async () => {
  const first = await siteWith({ ...blog, ...plugin('empty') });
  await first.build();
  const second = await siteWith({ ...blog, ...plugin('empty') });
  cpSync(join(first.root, '.precast'), join(second.root, '.precast'), { recursive: true });
  const about = join(second.root, 'content/about.md');
  utimesSync(about, 1000, 1000);
  // Until a file is two seconds old its times are not trusted at all, which would make this test pass for nothing.
  await setTimeout(2100);
  expect((await second.build()).rendered).toBe(0);
  expect(published(second)).toEqual(published(first));

  await second.write('content/about.md', '# Abort');
  utimesSync(about, 1000, 1000);
  expect((await second.build()).rendered).toBe(1);
  expect(await second.read('/about/')).toContain('Abort');
});

test('deleting, renaming or withdrawing a source leaves nothing of it in dist/', async () => {
  const site = await siteWith({ ...blog, 'content/old/map.txt': 'map', 'content/plan.md': 'Unannounced merger' });
  await site.build();
  await site.remove('content/old');
  await site.remove('content/about.md');
  await site.write('content/us.md', '# About');
  await site.write('content/plan.md', '---\ndraft: true\n---\nUnannounced merger');

  expect((await site.build()).removed).toBe(3);
  expect(Object.keys(published(site)).filter((path) => /^(old|about|plan|us)/.test(path))).toEqual([
    'us',
    'us/index.html',
  ]);
  expect(JSON.stringify(treeOf(join(site.root, 'dist')))).not.toContain('Unannounced');
  await site.build('--drafts');
  expect(await site.read('/plan/')).toContain('Unannounced');
});

test('a failed build leaves the last output, and damage to the output or the cache is repaired', async () => {
  const site = await siteWith(blog);
  await site.build();
  const good = treeOf(join(site.root, 'dist'));
  await site.write('content/about.md', '# Changed');
  await site.write('content/broken.md', '::nothing');
  await expect(site.build()).rejects.toThrow('content/broken.md:1');
  expect(treeOf(join(site.root, 'dist'))).toEqual(good);

  await site.write('content/about.md', blog['content/about.md']);
  await site.remove('content/broken.md');
  const before = published(site);
  const untouched = statSync(join(site.root, 'dist/public/index.html')).mtimeMs;
  await site.write('dist/public/about/index.html', before['about/index.html'].replace('About', 'Abxut'));
  await site.write('dist/server/site.json', '{"cut');
  expect(await site.build()).toMatchObject({ rendered: 0, written: 1 });
  expect(treeOf(join(site.root, 'dist'))['server/site.json']).toBe(good['server/site.json']);
  await site.remove('dist/public/blog');
  await site.write('dist/public/blog', 'in the way');
  expect(await site.build()).toMatchObject({ rendered: 0, written: 2, removed: 1 });
  await site.write('.precast/state.jsonl', '{"cut');
  await site.write('dist/public/stray/index.html', 'stray');
  expect(await site.build()).toMatchObject({ written: 0, removed: 1 });
  expect(published(site)).toEqual(before);
  expect(statSync(join(site.root, 'dist/public/index.html')).mtimeMs).toBe(untouched);
});

test('the build after one that was killed while writing repairs everything', async () => {
  const site = await siteWith(blog);
  await site.build();
  const before = published(site);
  for (let n = 0; n < 900; n++) await site.write(`content/many/${n}.md`, `# Page ${n}`);

  const build = spawn(process.execPath, [join(import.meta.dirname, '../../../lib/cli/main.js'), 'build'], {
    cwd: site.root,
  });
  const exited = once(build, 'exit');
  const giveUp = Date.now() + 30_000;
  while (!existsSync(join(site.root, 'dist/public/many')) && Date.now() < giveUp);
  build.kill('SIGKILL');
  expect(await exited).toEqual([null, 'SIGKILL']);
  expect(existsSync(join(site.root, 'dist/public/many'))).toBe(true);

  await site.remove('content/many');
  await site.build();
  expect(published(site)).toEqual(before);
});

test('the clock decides what is published, and the build says when that next changes', async () => {
  const site = await siteWith({
    'content/index.md': '::page_list',
    'content/soon.md': '---\ntitle: Soon\ndate: 2030-01-01\nexpires: 2031-01-01\n---',
  });
  const buildAt = async (date) => {
    site.env.SOURCE_DATE_EPOCH = String(Date.parse(date) / 1000);
    return (await site.run('build')).stdout;
  };
  expect(await buildAt('2029-06-01')).toContain('2030-01-01T00:00:00.000Z, when content/soon.md appears');
  expect(await site.read('/')).not.toContain('Soon');
  expect(await buildAt('2030-06-01')).toContain('2031-01-01T00:00:00.000Z, when content/soon.md expires');
  expect(await site.read('/')).toContain('Soon');
  await buildAt('2031-06-01');
  await expect(site.read('/soon/')).rejects.toThrow('ENOENT');
});

test('two builds at once both succeed', async () => {
  const site = await siteWith(blog);
  const summaries = await Promise.all([site.build(), site.build()]);
  expect(Math.min(...summaries.map(({ rendered }) => rendered))).toBe(0);
});

test('a thread where a plugin cannot start renders nothing, and one that is stuck fails the build', async () => {
  const pages = Array.from({ length: 20 }, (_, n) => `/p${n}/`);
  const threaded = (start, load) =>
    plugin(
      'word',
      `on: { start() { ${start}; word = 'Started'; } },
      blocks: { word: { async load(ctx) { ${load}; await setTimeout(20); return word + ctx.page.path; } } },`,
      `import { setTimeout } from 'node:timers/promises';
      import { isMainThread } from 'node:worker_threads';
      let word = 'Unset';`,
    );
  const site = await siteWith({
    ...Object.fromEntries(pages.map((path) => [`content${path}index.md`, '::word'])),
    ...threaded('process.chdir(process.cwd())', ''),
    'plugins/word/templates/blocks/word.eta': '<%= it.model %>',
  });
  site.env.PRECAST_THREADS = '2';
  expect((await site.run('build')).code).toBe(0);
  for (const path of pages) expect(await site.read(path)).toContain(`Started${path}`);

  const stuck = threaded('', 'if (!isMainThread) await new Promise(() => {})');
  await site.write('plugins/word/index.ts', stuck['plugins/word/index.ts']);
  expect(await site.run('build')).toMatchObject({ code: 1, stderr: expect.stringContaining('never settles') });
  site.env.PRECAST_THREADS = '1';
  await site.write('plugins/word/index.ts', threaded('', 'await new Promise(() => {})')['plugins/word/index.ts']);
  expect(await site.run('build')).toMatchObject({ code: 1, stderr: expect.stringContaining('never settles') });
});
