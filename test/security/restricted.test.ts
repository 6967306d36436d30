import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { picture } from '../support/pictures.ts';
import { plugin, servedSite, siteWith } from '../support/site.ts';
import { people, visitorsOf, WITH_ACCOUNTS } from '../support/visitors.ts';

const png = (colour) => picture(900, 600, colour).png().toBuffer();
const page = (front, body = '') => `---\n${front}\n---\n${body}`;

// Whatever a guest must not learn has "hush" in it.
const FILES = {
  'config/site.yaml': WITH_ACCOUNTS,
  'content/index.md': '# Home\n\n::page_list\n\n::nav{depth=3}\n\n::tags{all}\n\n![](/both.png)',
  'content/live.md': '# Live\n\n::page_list{cache.output=false}',
  'content/fresh.md': '# Fresh\n\n::nav{depth=3 cache.signedIn=false}',
  'content/shared.md': '# Shared\n\n::page_list{cache.lifetime=0}',
  'content/blog/a.md': page('title: Open post\ndate: 2020-01-01\ntags: [walks]', 'A marmot.\n\n::next_previous'),
  'content/blog/hush-post.md': page(
    'title: Hush post\ndate: 2020-01-02\ntags: [walks, hush-tag]\naccess: members\naliases: [/hush-old/]\ncover: hush-cover.pdf',
    'A hush marmot. ![](hush-photo.png) ![](/both.png) ![](/logo.svg)\n\n::tags\n\n::image{src="hush-block.svg" alt="x"}',
  ),
  'content/blog/hush-photo.png': await png('red'),
  'content/blog/hush-block.svg': '<svg>hush</svg>',
  'content/blog/hush-cover.pdf': 'hush',
  'content/both.png': await png('blue'),
  'content/logo.svg': '<svg/>',
  'content/unused.txt': 'open',
  'content/blog/hush-draft.md': page('draft: true', '[plan](hush-plan.txt)'),
  'content/blog/hush-plan.txt': 'hush',
  'content/hush-trip/index.md': page('draft: true'),
  'content/hush-trip/map.txt': 'hush',
  'content/hush-club/index.md': page(
    'title: Hush club\naccess: members',
    '::page_list{perPage=1}\n\n::include{page="/blog/hush-post/"}',
  ),
  'content/hush-club/notes.md': '# Hush notes\n\n::nav{depth=3}\n\n::form{handle="note"}\n\n::below',
  'content/hush-club/moved.md': page('title: Hush moved\nurl: /hush-moved/'),
  'content/hush-club/minutes.md': page('title: Hush minutes\naccess: [board, treasurers]', 'A hush marmot.'),
  'content/hush-club/rules.txt': 'hush rules',
  'content/hush-board/_defaults.yaml': 'access: board',
  'content/hush-board/plan.md': '# Hush plan',
  'content/hush-files/_defaults.yaml': 'access: board',
  'content/hush-files/budget.csv': 'hush',
  'content/hush-closed/index.md': page('draft: true\naccess: board'),
  'content/hush-closed/still.md': '# Hush still',
  'content/hush-typo.md': page('access: memebers'),
  'content/_forms/note.yaml': 'fields: { text: { type: text } }',
  'themes/bare/templates/layouts/logo.eta': '<img src="/logo.svg">',
  'plugins/probe/templates/blocks/below.eta': '',
  'plugins/probe/templates/pages/tools.eta': 'tools <%= it.action %>',
  'plugins/probe/templates/pages/hush-desk.eta': 'hush desk',
  'plugins/probe/templates/pages/hush-desk/drawer.eta': 'hush drawer',
  ...people,
  ...plugin(
    'probe',
    `blocks: { below: { cache: { output: false }, below: () => 'hush below' } },
    singlePages: {
      '/hush-desk': { access: 'members' },
      '/hush-desk/drawer': {},
      '/tools': { actions: { open: () => ({}), locked: { access: 'board', run: () => ({}) }, swap: (ctx) => ctx.replace('/hush-club/notes/') } },
    },
    routes(router) {
      const titles = (ctx) => ctx.pages.all().map(({ title }) => title);
      router.get('/remembered', (ctx) => ctx.cache.expensive.remember('all', 60, () => titles(ctx)));
      router.get('/closed-over', (ctx) => { const all = titles(ctx); return ctx.cache.expensive.remember('over', 60, () => all); });
      router.get('/can', (ctx) => [ctx.can('members'), ctx.can(['nobody', 'board'])]);
      router.group({ prefix: '/in', access: 'members', middleware: [(req, res, next) => (req.query.early ? res.send('hush') : next())] }, (inner) => {
        inner.get('/any', () => 'hush');
        inner.get('/board', () => 'hush', { access: 'personal_tokens' });
      });
    },`,
  ),
};

const { site, server, summary } = await servedSite(FILES);
const { guest, member, board, admin } = await visitorsOf(server);
const textOf = async (visitor, path) => (await visitor(path)).text();

function publicFiles(root) {
  const entries = readdirSync(join(root, 'dist/public'), { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}
const leaksIn = (root) => publicFiles(root).filter((file) => /hush/i.test(file + readFileSync(file, 'latin1')));

test('dist/public has no name, text, file or thumbnail of a restricted or draft page', async () => {
  expect(leaksIn(site.root)).toEqual([]);
  const [, hash] = /images\/(\w+)-/.exec(await site.read('/'));
  expect(publicFiles(site.root).filter((file) => file.endsWith('.webp') && !file.includes(hash))).toEqual([]);
  for (const file of ['/both.png', '/logo.svg', '/unused.txt']) expect(await site.read(file)).not.toBe('');
});

test.each([
  ['/blog/hush-post/', 200, 200],
  ['/hush-club/', 200, 200],
  ['/hush-club/index.html', 200, 200],
  ['/hush-club/page/2/', 200, 200],
  ['/hush-club/notes/', 200, 200],
  ['/hush-club/notes/anything/', 200, 200],
  ['/hush-moved/', 200, 200],
  ['/hush-old/', 301, 301],
  ['/hush-club/minutes/', 403, 200],
  ['/hush-board/', 403, 200],
  ['/hush-board/plan/', 403, 200],
  ['/hush-closed/still/', 403, 200],
  ['/hush-typo/', 403, 403],
  ['/tags/hush-tag/', 200, 200],
  ['/hush-club/rules.txt', 200, 200],
  ['/hush-files/budget.csv', 403, 200],
  ['/blog/hush-photo.png', 200, 200],
  ['/blog/hush-block.svg', 200, 200],
  ['/blog/hush-cover.pdf', 200, 200],
  ['/hush-desk/drawer/', 200, 200],
  ['/tools/locked/', 403, 200],
  ['/tools/swap/', 200, 200],
  ['/in/any?early=1', 200, 200],
  ['/in/board', 403, 200],
])('%s sends a guest to sign in, and gives a member %i and the board %i', async (path, ofMember, ofBoard) => {
  const [asGuest, ...answers] = await Promise.all([guest, member, board, admin].map((visitor) => visitor(path)));
  expect(asGuest.headers.get('location')).toBe(`/login/?${new URLSearchParams({ return: path })}`);
  expect(asGuest.headers.has('set-cookie')).toBe(false);
  expect(answers.map(({ status }) => status)).toEqual([ofMember, ofBoard, ofBoard === 403 ? 200 : ofBoard]);
  for (const { headers } of [asGuest, ...answers]) expect(headers.get('cache-control')).toContain('private');
  expect((await guest(path)).status).toBe(302);
});

test("a draft's files are for nobody", async () => {
  for (const path of ['/blog/hush-plan.txt', '/hush-trip/map.txt']) expect((await admin(path)).status).toBe(404);
});

test('a thumbnail is as restricted as its image', async () => {
  const [thumbnail] = /\/assets\/images\/[\w-]+\.webp/.exec(await textOf(member, '/blog/hush-post/'));
  expect((await member(thumbnail)).headers.get('content-type')).toBe('image/webp');
  expect((await guest(thumbnail)).status).toBe(302);
});

test('a guest can neither post to a restricted page nor ask for its holes', async () => {
  const post = { method: 'POST', body: new URLSearchParams({ text: 'Hello' }) };
  expect((await guest('/hush-club/notes/', post)).headers.get('location')).toMatch(/^\/login\//);
  expect((await guest('/_precast/holes?page=/hush-club/notes/')).status).toBe(404);
});

test.each(['/live/', '/fresh/', '/search/?q=marmot', '/remembered', '/closed-over', '/_precast/holes?page=/live/'])(
  '%s lists for each visitor what they may see, whoever asked before',
  async (path) => {
    expect(await textOf(board, path)).toMatch(/Hush minutes/);
    const asMember = await textOf(member, path);
    expect(asMember).toMatch(/Hush post/);
    expect(asMember).not.toMatch(/minutes|Hush plan/);
    const asGuest = await textOf(guest, path);
    expect(asGuest).toContain('Open post');
    expect(asGuest).not.toMatch(/hush/i);
  },
);

test('output that its rule shares is made as for a guest', async () => {
  expect(await textOf(board, '/shared/')).not.toMatch(/hush/i);
});

test('a restricted page lists and includes other restricted pages', async () => {
  expect(await textOf(member, '/hush-club/notes/')).toContain('Hush post');
  expect(await textOf(member, '/hush-club/')).toContain('A hush marmot.');
});

test('can() tests the visitor, and makes the answer private', async () => {
  const answers = await Promise.all([guest, member, board].map((visitor) => visitor('/can')));
  expect(await Promise.all(answers.map((answer) => answer.text()))).toEqual([
    '[false,false]',
    '[true,false]',
    '[true,true]',
  ]);
  expect(answers[0].headers.get('cache-control')).toContain('private');
});

test('a handle that is nearly a known one is a warning', () => {
  expect(summary.warnings).toEqual([
    { file: 'content/hush-typo.md', line: 2, message: expect.stringContaining('Did you mean "members"?') },
  ]);
});

describe('in a build', () => {
  test('restricted content in a public page and a misspelt access are errors', async () => {
    const broken = await siteWith({
      'config/site.yaml': WITH_ACCOUNTS,
      'content/club/index.md': page('access: members', 'Text'),
      'content/club/map.png': await png('red'),
      'content/dynamic.md': page('cache: false', '::include{page="/club/"}'),
      'content/_areas/footer.md': '::include{page="/club/index.md" cache.output=false}',
      'content/image.md': '![](/club/map.png)',
      'content/key.md': page('acess: members'),
      'content/flag.md': page('access: true'),
      'content/files/_defaults.yaml': 'access: []',
    });
    const { code, stderr } = await broken.run('build');
    expect(code).toBe(1);
    for (const line of [
      /dynamic\.md:4 .*is restricted/,
      /footer\.md:1 .*is restricted/,
      /image\.md:1 .*map\.png, which is restricted/,
      /key\.md:2 .*Did you mean "access"/,
      /flag\.md:2 .*names no group/,
      /_defaults\.yaml:1 .*names no group/,
    ]) {
      expect(stderr).toMatch(line);
    }
  });

  test('access without accounts is an error', async () => {
    const broken = await siteWith({
      'content/a.md': page('title: A\naccess: members'),
      'content/b/_defaults.yaml': 'access: members',
    });
    const { stderr } = await broken.run('build');
    expect(stderr).toMatch(/a\.md:3 .*accounts: true/);
    expect(stderr).toMatch(/_defaults\.yaml:1 .*accounts: true/);
  });
});

test('precast dev restricts as the server does, also after an edit', async () => {
  const dev = await site.dev();
  for (const path of ['/hush-club/notes/', '/hush-club/rules.txt']) expect((await dev.fetch(path)).status).toBe(302);
  expect(await dev.text('/live/')).not.toMatch(/hush-club/i);
  await site.write('content/hush-club/notes.md', `${FILES['content/hush-club/notes.md']}\n\nMore.`);
  await site.write('content/blog/a.md', `${FILES['content/blog/a.md']}\n\nEdited.`);
  await expect.poll(() => dev.text('/blog/a/'), { timeout: 10_000 }).toContain('Edited.');
  for (const path of ['/hush-club/notes/', '/hush-club/rules.txt']) expect((await dev.fetch(path)).status).toBe(302);
});
