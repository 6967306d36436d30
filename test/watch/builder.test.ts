import { existsSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { plugin, sharedSite, siteWith } from '../support/site.ts';

const door = plugin(
  'door',
  `identify: (ctx) => {
    const groups = ctx.request.headers['x-groups'];
    return groups === undefined ? undefined : { id: 'u', groups: groups.split(','), admin: groups === 'admins' };
  },
  routes(router) {
    router.post('/door/:method', async (ctx) => {
      if (!ctx.builder) return { absent: true };
      try {
        return { result: await ctx.builder[ctx.params.method](...ctx.request.body.args) };
      } catch (error) {
        return { thrown: error.message };
      }
    });
  }`,
);

const files = {
  ...door,
  'config/site.yaml': 'theme: bare\nplugins: { accounts: true }\n',
  'themes/bare/templates/layouts/default.eta':
    '<!doctype html><title><%= it.page.title %></title><body><%~ it.content %><aside><%~ it.area("side") %></aside></body>',
  'content/index.md': '# Home',
  'content/_areas/side.md': 'Old side',
  'content/blog/index.md': '# Blog\n\n::page_list{under="/blog"}',
  'content/blog/draft.md': '---\ntitle: Unfinished\ndraft: true\n---',
  'content/blog/later.md': '---\ntitle: Later\ndate: 2999-01-01T00:00:00Z\n---',
  'content/blog/over.md': '---\ntitle: Over\nexpires: 2001-01-01T00:00:00Z\n---',
  'content/board/index.md': '---\ntitle: Board\naccess: members\ndraft: true\n---',
  'content/board/minutes.md': '# Minutes',
};

function callerOf(server, groups) {
  return async (method, ...args) => {
    const headers = { 'content-type': 'application/json', ...(groups && { 'x-groups': groups }) };
    const text = await server.text(`/door/${method}`, { method: 'POST', headers, body: JSON.stringify({ args }) });
    const answer = JSON.parse(text);
    return 'result' in answer ? answer.result : answer;
  };
}

test('a plain server has no builder', async () => {
  const site = await siteWith(files);
  await site.build();
  expect(await callerOf(await site.serve())('status')).toEqual({ absent: true });
});

describe.each(['watch', 'dev'])('ctx.builder under %s', async (command) => {
  const site = await sharedSite(files);
  const server = await site[command]();
  const [guest, admin] = [callerOf(server), callerOf(server, 'admins')];

  test('lists unpublished pages too, and only those that the visitor may see', async () => {
    const states = (pages) => Object.fromEntries(pages.map(({ path, state }) => [path, state]));
    const open = { '/': 'published', '/blog/': 'published', '/blog/draft/': 'draft' };
    Object.assign(open, { '/blog/later/': 'scheduled', '/blog/over/': 'expired' });
    expect(states(await guest('pages'))).toEqual(open);
    expect(states(await admin('pages'))).toEqual({ ...open, '/board/': 'draft', '/board/minutes/': 'published' });
    expect(await guest('maySee', 'content/board/new.png')).toBe(false);
    expect(await guest('maySee', 'content/blog/../board/minutes.md')).toBe(false);
    expect(await guest('maySee', 'content/blog/new.md')).toBe(true);
    expect(await admin('pageOf', 'content/board/new.md', '# New')).toMatchObject({
      path: '/board/new/',
      title: 'New',
      audience: [['members']],
    });
    expect((await admin('pageOf', 'content/board/index.md', '# Open')).audience).toBeUndefined();
  });

  test('checks text without writing it, in a draft too', async () => {
    const { errors } = await admin('check', { 'content/new.md': '---\ndraft: true\n---\n\n::page_lsit' });
    expect(errors).toMatchObject([{ file: 'content/new.md', line: 5, message: expect.stringContaining('page_list') }]);
    const moved = { 'content/index.md': null, 'content/home.md': '---\nurl: /\n---' };
    expect((await admin('check', moved)).errors).toEqual([]);
    expect(existsSync(join(site.root, 'content/home.md'))).toBe(false);
    expect(await server.text('/')).toContain('Home');
    expect((await admin('check', { 'config/site.yaml': '' })).thrown).toContain('is no page or area');
  });

  test('previews a page with a photo that is not published, and an area, and shows no visitor either', async () => {
    const photo = sharp({ create: { width: 40, height: 30, channels: 3, background: 'red' } });
    await site.write('content/board/my photo.png', await photo.png().toBuffer());
    const page = await admin('preview', 'content/board/new.md', '# Fresh\n\n![Red](my%20photo.png)');
    expect(page).toMatchObject({ path: '/board/new/', errors: [] });
    expect(page.html).toMatch(/<title>Fresh<.*src="data:image\/webp;base64,.*Old side/s);
    expect((await guest('preview', 'content/board/new.md', '# Fresh')).html).toBeUndefined();
    expect((await guest('preview', 'content/a.md', '![Red](board/my%20photo.png)')).html).not.toContain('data:');
    expect(await admin('preview', 'content/_areas/side.md', 'New side')).toMatchObject({
      path: '/',
      html: expect.stringContaining('New side'),
    });
    expect((await admin('preview', 'content/a.md', '---\ndate: soon\n---')).errors).toMatchObject([{ line: 2 }]);
    expect(await server.text('/')).toContain('Old side');
  });

  test('publishes: it ends when the change is served, or with its errors', async () => {
    await site.write('content/blog/new.md', '# Brand new');
    expect((await admin('publish', ['content/blog/new.md'])).errors).toEqual([]);
    expect(await server.text('/blog/')).toContain('Brand new');

    await site.write('content/blog/new.md', '---\ndate: soon\n---');
    const errors = [{ file: 'content/blog/new.md', line: 2 }];
    expect((await admin('publish', ['content/blog/new.md'])).errors).toMatchObject(errors);
    expect((await admin('status')).lastFailure.errors).toMatchObject(errors);
    expect(await guest('maySee', 'content/blog/new.md')).toBe(false);

    await site.remove('content/blog/new.md');
    expect((await admin('publish', ['content/blog/new.md'])).errors).toEqual([]);
    expect((await admin('status')).lastFailure).toBeUndefined();
    expect((await server.fetch('/blog/new/')).status).toBe(404);
  });
});
