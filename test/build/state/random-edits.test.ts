import { fork } from 'node:child_process';
import { on } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { bare, plugin, siteWith } from '../../support/site.ts';
import { treeOf } from '../../support/tree.ts';

const PAGES = ['index', 'a', 'b', 'blog/index', 'blog/c', 'blog/d', 'blog/old/e'].map((name) => `content/${name}.md`);
const BLOCKS = [
  '::page_list{under="/blog" sort="title" limit=2}',
  '::digest',
  '::shares',
  '::facts',
  '::facts{variant="short"}',
  ':::box\n::visitor\n:::',
  '::form{handle="contact"}',
  '[near](c.md) ![map](map.svg)',
  '[A](/a/) and [D](/blog/d/)',
  '::next_previous\n\n::found',
  'Plain text.',
];
const pick = (list, n) => list[n % list.length];

const code = (n) =>
  plugin(
    'probe',
    `blocks: {
      digest: { load: (ctx) => ctx.cache.expensive.remember('digest', 3600, () => ctx.pages.all().map((page) => page.summary)) },
      facts: { load: (ctx) => [${n}, ctx.data.facts?.height, ctx.config.get('size', 0), ctx.readFile('notes.txt'), ctx.pages.get('/b/')?.title] },
      visitor: { fallback: 'Someone ${n}', load: (ctx) => (ctx.data.facts?.height % 2 ? ctx.request.ip : 'nobody') },
    },
    singlePages: { '/years': { actions: { of: { params: ['year'], paths: (ctx) => [{ year: ctx.pages.count() }], run: (ctx) => ctx.params } } } },
    routes: (router) => router.get('/titles.json', (ctx) => ctx.pages.sortBy('title').all().map((page) => page.title), { prebuild: true }),`,
  )['plugins/probe/index.ts'];

/** Uses every door of the pipeline, and each reads something that an edit changes. */
const doors = (n) =>
  plugin(
    'doors',
    `sources: {
      kept: { lifetime: 3600, load: (ctx) => JSON.parse(ctx.readFile('news.json')) },
      fresh: { load: (ctx) => [{ path: '/blog/height/', title: 'H${n}', markdown: 'At ' + ctx.data.facts?.height }] },
    },
    head: (ctx) => html\`<meta name="h${n}" content="\${ctx.config.get('probe::size', 0)}">\`,
    transformHtml: (ctx, page) => page.replaceAll('More', 'More${n} ' + ctx.data.facts?.height),
    blocks: {
      hint: { head: (ctx) => html\`<link title="\${ctx.readFile('notes.txt')}">\` },
    },
    publicFiles: { '/words/': (ctx) => Object.fromEntries(ctx.pages.all().map((page) => [page.path.slice(1) + 'w${n % 2}', page.text])) },
    on: { 'build:done': (ctx, result) => result.addFile('/count/' + ctx.pages.count(), '${n}') },`,
    "import { html } from 'precast';",
  )['plugins/doors/index.ts'];

const news = (a, b) =>
  JSON.stringify(
    Array.from({ length: 1 + (a % 3) }, (_, n) => ({
      path: `/${pick(['blog', 'news', 'blog/old'], n + (b % 2))}/n${n}/`,
      title: `N${n === 0 ? b : n}`,
      markdown: `::hint\n\n${pick(BLOCKS, n === 1 ? b : n)}`,
      ...pick([{}, {}, { draft: true }, { access: 'members' }, { tags: ['t'] }], a + n),
    })),
  );

const START = {
  ...bare,
  'config/site.yaml': 'theme: bare\nplugins: { accounts: true }',
  'plugins/probe/index.ts': code(0),
  'plugins/probe/templates/blocks/digest.eta': '<%= it.model.join("|") %>',
  'plugins/probe/templates/blocks/facts.eta': '<%= it.model.join("|") %>',
  'plugins/probe/templates/blocks/facts/short.eta': '<%= it.model[1] %>',
  'plugins/probe/templates/blocks/visitor.eta': '<%= it.model %>',
  'plugins/probe/templates/blocks/box.eta': '<div><%~ it.content %></div>',
  'plugins/probe/templates/blocks/shares.eta': '<%= it.pages.paginate(2).items.map((page) => page.url).join() %>',
  'plugins/probe/templates/blocks/found.eta': '<%= it.pages.keywords("more").count() %>',
  'plugins/probe/templates/pages/years.eta': '<%= it.model.year %>',
  'themes/bare/templates/layouts/default.eta':
    '<%= it.assets() %><%= it.site.title %> <%= it.page.parent?.title %> <%= it.page.title %> <%= it.page.attributes.mood %><%~ it.content %><%= it.area("side") %>',
  'content/_forms/contact.yaml': 'fields: { name: { type: text } }',
  'notes.txt': 'notes',
  'plugins/doors/index.ts': doors(0),
  'plugins/doors/templates/blocks/hint.eta': '',
  'news.json': news(5, 0),
  'config/data_pages.yaml': 'huts: { path: "/blog/{name}/", title: "{name}", markdown: "{text}" }',
  'content/_data/huts.csv': 'name,text\nHut 0,More\n',
  ...Object.fromEntries(PAGES.map((file, n) => [file, `# Page ${n}\n\n${pick(BLOCKS, n)}\n\n${pick(BLOCKS, n + 4)}`])),
};

/** Sets a file, or deletes it one time in four. */
const toggle = (file, text) => (_, a, b) => ({
  [typeof file === 'string' ? file : file(a)]: b % 4 === 0 ? undefined : text(b),
});
const front = (n) =>
  pick(
    [
      'draft: true',
      'listed: false',
      `updated: 2025-01-0${1 + (n % 9)}`,
      'layout: wide',
      `order: ${n}`,
      `description: About ${n}`,
      `slug: s${n}x`,
      `mood: m${n}`,
    ],
    n,
  );
const EDITS = {
  page: (_, a, b) => ({
    [pick(PAGES, a)]:
      `---\ntitle: T${b}\n${front((a % PAGES.length) + 7 * b).replace(/^slug.*/, a % PAGES.length ? `slug: s${a % PAGES.length}` : '')}\n---\n${pick(BLOCKS, b)}`,
  }),
  body: (files, a, b) => ({ [pick(PAGES, a)]: `${files[pick(PAGES, a)] ?? ''}\n\nMore ${b}.\n\n${pick(BLOCKS, b)}` }),
  remove: (_, a) => ({ [pick(PAGES, a)]: undefined }),
  rename: (files, a, b) => ({
    [pick(PAGES, a)]: undefined,
    [pick(PAGES, b)]: files[pick(PAGES, a)]?.replace(/^slug.*$/m, ''),
  }),
  access: (files, a, b) => {
    const body = files[pick(PAGES, a)]?.replace(/^---.*---/s, '') ?? '';
    return { [pick(PAGES, a)]: `---\naccess: ${pick(['members', 'board', 'null'], b)}\n---\n${body}` };
  },
  folderAccess: toggle('content/blog/old/_defaults.yaml', (n) => `access: ${pick(['members', 'null'], n)}`),
  data: toggle('content/_data/facts.yaml', (n) => `height: ${n}`),
  defaults: toggle(
    (n) => pick(['content/_defaults.yaml', 'content/blog/_defaults.yaml'], n),
    (n) => `mood: d${n}`,
  ),
  area: toggle(
    (n) => pick(['content/_areas/side.md', 'content/blog/_areas/side.md'], n),
    (n) => pick(BLOCKS, n),
  ),
  file: toggle(
    (n) => pick(['content/map.svg', 'content/blog/map.svg', 'content/_public/.map.svg', 'content/_old/map.svg'], n),
    (n) => `<svg id="${n}"/>`,
  ),
  read: (_, __, b) => ({ 'notes.txt': `notes ${b}` }),
  form: (_, __, b) => ({ 'content/_forms/contact.yaml': `fields: { name${b}: { type: text } }` }),
  template: toggle(
    (n) => `themes/bare/templates/${pick(['layouts/wide', 'blocks/facts', 'blocks/box'], n)}.eta`,
    (n) => `t${n}<%~ it.content %>`,
  ),
  asset: toggle(
    (n) => `themes/bare/assets/${pick(['main', 'blocks/box'], n)}.css`,
    (n) => `p { margin: ${n}px }`,
  ),
  setting: toggle('config/probe.yaml', (n) => `size: ${n}`),
  site: (_, a, b) => ({
    'config/site.yaml': `theme: bare\nplugins: { accounts: true }\ntitle: S${b}\nurl: https://example.org/${pick(['', '', 'club/'], a)}\nignore: [${pick(['', 'b.md', '_old'], b)}]`,
  }),
  source: (_, a, b) => ({ 'news.json': news(a, b) }),
  rows: (_, a, b) => ({ 'content/_data/huts.csv': `name,text\nHut 0,Text ${b}\nHut ${1 + (a % 3)},More\n` }),
  hooks: (_, __, b) => ({ 'plugins/doors/index.ts': doors(b) }),
  code: (_, __, b) => ({ 'plugins/probe/index.ts': code(b) }),
};

const outputOf = async (site) => {
  let warnings = [];
  try {
    ({ warnings } = await site.build());
  } catch (error) {
    // A public page can come to show an image of a restricted folder, which both builds must refuse.
    if (/which is restricted/.test(error.message)) return 'refused';
    throw error;
  }
  const { pages, outputs, traits } = JSON.parse(readFileSync(join(site.root, 'dist/server/site.json'), 'utf8'));
  return {
    warnings,
    files: await treeOf(join(site.root, 'dist/public')),
    // Where in the packs each thing lies is all that may differ.
    pages: pages.map((page) => ({ ...page, body: page.body?.[2] })),
    outputs: outputs.map((output) => ({ ...output, traits: traits[output.traits], slice: output.slice?.[2] })),
  };
};

/** The site as the builder of `--watch` builds it. Before each build it checks other text, which must leave no trace. */
function watched(site, numbers) {
  const main = join(import.meta.dirname, '../../../lib/watch/builder-main.js');
  const child = fork(main, { cwd: site.root, execArgv: [], env: { ...process.env, ...site.env } });
  onTestFinished(() => child.kill('SIGKILL'));
  async function ask(task, input) {
    child.send({ task, input });
    for await (const [{ done, answer }] of on(child, 'message')) if (done) return answer;
  }
  return {
    root: site.root,
    async build() {
      const [a, b] = [numbers.next().value, numbers.next().value];
      const text = pick([null, '::unknown', `---\n${front(a)}\n---\n${pick(BLOCKS, b)}`], a + b);
      await ask('check', { flags: {}, files: { [pick(PAGES, a)]: text, 'content/_areas/side.md': pick(BLOCKS, a) } });
      const { errors, warnings } = await ask('build', {});
      if (errors.length > 0) throw new Error(JSON.stringify(errors));
      return { warnings: warnings.map(({ file = null, line = null, message }) => ({ file, line, message })) };
    },
  };
}

test.each([
  { who: 'one thread', threads: 1, seed: 11 },
  { who: 'three threads', threads: 3, seed: 12 },
  { who: 'a builder that keeps its state', threads: 1, seed: 13, watch: true },
])(
  'after any edits, $who will build what a clean build does',
  { timeout: 120_000 },
  async ({ threads, seed, watch }) => {
    const files = { ...START };
    const site = await siteWith(files);
    const names = Object.keys(EDITS);
    const round = fc.tuple(
      fc.shuffledSubarray(names, { minLength: names.length }),
      fc.infiniteStream(fc.noBias(fc.nat(99))),
    );
    await outputOf(site);
    site.env.PRECAST_THREADS = String(threads);

    for (const [order, numbers] of fc.sample(round, { seed: Number(process.env.SEED ?? seed), numRuns: 1 })) {
      const builder = watch ? watched(site, numbers) : site;
      for (const name of order) {
        const changes = EDITS[name](files, numbers.next().value, numbers.next().value);
        for (const [file, text] of Object.entries(changes)) {
          await (text === undefined ? site.remove(file) : site.write(file, text));
          if (text === undefined) delete files[file];
          else files[file] = text;
        }
        const incremental = await outputOf(builder);
        expect(incremental, `${name}: ${JSON.stringify(changes)}`).toEqual(await outputOf(await siteWith(files)));
      }
    }
  },
);
