import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findProgram } from '../../support/programs.ts';
import { plugin, sharedSite } from '../../support/site.ts';
import { PNG } from '../../support/submit.ts';
import { signIn, urlOf, WITH_EDITOR } from './desk.ts';

const hasGit = findProgram(['git']) !== undefined;
const FUSSY = `\uFEFF---
# Ours
Title:   'Hut'   # short
description: |
  Two
  lines
date: 2024-03-05 09:30:15 +0900
tags: [a, "b, c"]
grade: 3
open: yes
body: 007
extra: { a: 1 }
---

Text  \t
{{< shortcode >}}`.replaceAll('\n', '\r\n');

const site = await sharedSite({
  ...WITH_EDITOR,
  ...plugin(
    'grades',
    `attributeTypes: { grade: { extends: 'number' } },
    attributeKeys: { page: { grade: { type: 'grade', max: 6 }, open: { type: 'boolean' }, at: { type: 'address' } } },`,
  ),
  'plugins/grades/templates/attributes/grade/form.eta': `<input class="dial" <%~ include('attributes/control') %> value="<%= it.model.text %>">`,
  'config/site.yaml': `${WITH_EDITOR['config/site.yaml']}languages: [en, fr]\n`,
  'config/editor.yaml': `git: ${hasGit}\n`,
  'themes/bare/templates/layouts/default.eta':
    "<head></head><h1><%= it.page.title %></h1><%~ it.content %><%= it.area('footer') %>",
  'content/index.md': '# Home\n',
  'content/_areas/footer.md': 'Old footer\n',
  'content/hut.md': Buffer.from(FUSSY, 'utf16le'),
  'content/shared.md': '---\ntitle: Shared\n---\nOne.\n\nTwo.\n',
  'content/trip.md': '+++\ntitle = "Trip"\n+++\n![Map](map.png) and `[code](map.png)`\n',
  'content/way.md': 'See [the trip](trip.md#up).\n',
  'content/_forms/booking.yaml': 'name: Rooms\nfields: { guest: { type: text } }\n',
  'content/map.png': PNG,
  'content/embed.md': 'A map: <iframe src="https://example.org/map"></iframe>\n',
  'content/news/_defaults.yaml': 'draft: true\n',
  'content/news/a.md': '---\ntitle: Larches\nexpires: 2020-01-01\n---\nGolden needles\n',
  'content/board/_defaults.yaml': 'access: board\n',
  'content/board/minutes.md': '# Secret minutes\n',
  'content/board/_areas/footer.md': 'Secret footer\n',
  'content/club.md': '---\naccess: members\n---\n# Club\n',
  'content/_public/raw.html': 'Untouched',
  'notes.md': 'Outside',
});
const path = (file) => join(site.root, file);
const read = (file) => readFileSync(path(file), 'utf8');
const git = (...words) => String(execFileSync('git', words, { cwd: site.root }));
if (hasGit) {
  git('init', '--quiet');
  git('add', 'content');
  git('-c', 'user.name=A', '-c', 'user.email=a@example.org', 'commit', '--quiet', '--message', 'Start');
}
const server = await site.watch();
await server.fetch('/staff', { method: 'POST' });
const [owner, writer, clerk] = await Promise.all(['owner', 'writer', 'clerk'].map((name) => signIn(server, name)));

describe('saving', () => {
  test('an untouched form changes no byte, and a changed field only its own', async () => {
    const form = await owner.open('content/hut.md');
    expect(form.html).toMatch(/<input class="dial"[^>]*name="grade"[^>]*value="3"/);
    expect((await form.send()).html).toContain('Everything is saved already.');
    expect((await form.send({ Title: "Anna's hut", grade: '4' })).html).toContain(
      'The change is saved, and it is live.',
    );
    const wanted = FUSSY.replace("'Hut'", "'Anna''s hut'").replace('grade: 3', 'grade: 4');
    expect(readFileSync(path('content/hut.md'), 'utf16le')).toBe(wanted);
    expect(await server.text('/hut/')).toContain('<h1>Anna&#39;s hut');
  });

  test('what would break the build is refused at its field or line, with what was typed', async () => {
    const form = await owner.open('content/shared.md');
    const inField = await form.send({ grade: '9', body: 'Mine' });
    expect(inField).toMatchObject({ status: 422, values: { grade: '9', body: 'Mine' } });
    expect(inField.html).toMatch(/id="field-grade-error">[^<]*6/);
    const inText = await inField.send({ grade: '', slug: '/up', body: 'Mine\n\n::page_lsit' });
    expect(inText.html).toMatch(/data-line="3">Line 3: unknown block/);
    expect(inText.html).toMatch(/id="field-slug-error">[^<]*not a name/);
    expect(read('content/shared.md')).toBe('---\ntitle: Shared\n---\nOne.\n\nTwo.\n');
  });

  test('a change meanwhile is shown beside mine, and nothing is written until I save both', async () => {
    const form = await writer.open('content/shared.md');
    const theirs = '---\ntitle: Shared # theirs\n---\nOne, theirs.\n\nTwo.\n';
    writeFileSync(path('content/shared.md'), theirs);
    const conflict = await form.send({ tags: 'a, b', body: 'One.\n\nTwo, mine.\n' });
    expect(conflict.status).toBe(409);
    expect(conflict.html).toMatch(/<del>One, theirs\.<\/del>.*<ins>Two, mine\.<\/ins>/s);
    expect(read('content/shared.md')).toBe(theirs);
    await conflict.send();
    expect(read('content/shared.md')).toBe(
      '---\ntitle: Shared # theirs\ntags: [a, b]\n---\nOne, theirs.\n\nTwo, mine.\n',
    );
  });

  test('a page is added as a draft, scheduled, and published at once', async () => {
    const form = await writer.get('/dashboard/content/add/?folder=blog&title=Über+den+Paß');
    const draft = await form.send({ body: 'New', _intent: 'draft' });
    expect(read('content/blog/uber-den-paß.md')).toBe('---\ntitle: Über den Paß\ndraft: true\n---\n\nNew\n');
    expect((await draft.send({ _intent: 'schedule', _at: '2001-01-01T09:00' })).status).toBe(422);
    const scheduled = await draft.send({ _intent: 'schedule', _at: '2999-01-01T09:00' });
    expect(scheduled.html).toMatch(/appears on Jan 1, 2999/);
    expect((await server.fetch('/blog/uber-den-paß/')).status).toBe(404);
    await scheduled.send({ _intent: 'publish' });
    expect(await server.text('/blog/uber-den-paß/')).toContain('New');
  });

  test('a draft is found by its text, and publishing overcomes its folder and its expiry', async () => {
    expect((await writer.get('/dashboard/content/?q=golden')).html).toContain('Larches');
    await writer.save('content/news/a.md', { _intent: 'publish' });
    expect(read('content/news/a.md')).toBe('---\ntitle: Larches\ndraft: false\n---\nGolden needles\n');
  });

  test('an area is edited as a page is', async () => {
    expect((await writer.get('/dashboard/content/?show=area')).html).toContain('>_areas/footer.md');
    await writer.save('content/_areas/footer.md', { body: 'New footer\r\n' });
    expect(await server.text('/')).toContain('New footer');
  });

  test('the menu of blocks offers the forms by their names', async () => {
    const { html } = await writer.get('/dashboard/content/block/?handle=form');
    expect(html).toMatch(/<select[^>]* name="handle".*<option value="booking"[^>]*>Rooms</s);
  });

  test('a missing translation starts from the original, with its images', async () => {
    const [, url] = /href="([^"]*)">Translate</.exec((await writer.open('content/trip.md')).html);
    await (await writer.get(url.replaceAll('&amp;', '&'))).send({ title: 'Voyage', _intent: 'publish' });
    expect(read('content/fr/trip.md')).toBe('+++\ntitle = "Voyage"\n+++\n![Map](../map.png) and `[code](map.png)`\n');
  });
});

describe('history', () => {
  test('a move leaves an alias and keeps its images, its translation and the links to it, and is undone to the byte', async () => {
    const before = read('content/trip.md');
    const form = await writer.open('content/trip.md', 'move');
    expect((await form.send({ to: 'index' })).html).toContain('There is already a file index.md.');
    await form.send({ to: 'blog/tour' });
    expect((await server.fetch('/trip/')).headers.get('location')).toBe('/blog/tour/');
    expect(read('content/blog/tour.md')).toContain('![Map](../map.png)');
    expect(await (await server.fetch('/way/')).text()).toContain('href="/blog/tour/#up"');
    expect((await writer.open('content/fr/trip.md')).html).toContain('file=content%2Fblog%2Ftour.md');
    await (await writer.change('content/blog/tour.md')).send();
    expect([read('content/trip.md'), existsSync(path('content/blog/tour.md'))]).toEqual([before, false]);
  });

  test('a deletion is undone, and so is an earlier save, without the later ones', async () => {
    const file = 'content/shared.md';
    await owner.save(file, { description: 'Later', body: 'Zero.\n\nOne, theirs.\n\nTwo, mine.\n' });
    await owner.save(file, { title: 'Latest' });
    await (await owner.open(file, 'delete')).send();
    expect((await server.fetch('/shared/')).status).toBe(404);
    await (await owner.change(file)).send();
    await (await owner.change(file, 3)).send();
    expect(read(file)).toBe('---\ntitle: Latest # theirs\ntags: [a, b]\n---\nOne, theirs.\n\nTwo, mine.\n');
  });

  test.runIf(hasGit)('each save is a commit of only its files, in the name of the editor', async () => {
    git('add', 'notes.md');
    await writer.save('content/index.md', { description: 'Ours' });
    expect(git('show', '--name-only', '--format=%an %ae %s')).toBe(
      'writer writer@example.org Edit content/index.md\n\ncontent/index.md\n',
    );
    expect(git('diff', '--cached', '--name-only')).toBe('notes.md\n');
    expect(git('log', '--name-only', '--no-renames', '--format=', '--grep=^Move')).toBe(
      'content/blog/tour.md\ncontent/trip.md\n',
    );
  });
});

describe('limits', () => {
  test('its permission opens the editor and nothing else, and no other opens the editor', async () => {
    expect((await writer.get('/dashboard/')).path).toBe('/dashboard/content/');
    expect((await writer.get('/dashboard/entries/')).status).toBe(403);
    expect((await clerk.open('content/index.md')).status).toBe(403);
  });

  test('only pages and areas below content/ are reached', async () => {
    symlinkSync('../notes.md', path('content/link.md'));
    symlinkSync('../config', path('content/folder'));
    const form = await owner.open('content/index.md');
    const files =
      'notes.md content/../notes.md content/link.md content/folder/a.md content/_public/raw.html content/news/_defaults.yaml content/.git/a.md content/map.png';
    for (const file of files.split(' ')) {
      expect((await owner.open(file)).status, file).toBe(404);
      expect((await form.send({ _version: 'none', body: 'Mine' }, urlOf('edit', file))).status, file).toBe(404);
    }
    expect((await (await owner.open('content/index.md', 'move')).send({ to: '../home' })).status).toBe(422);
    expect([read('notes.md'), existsSync(path('config/a.md'))]).toEqual(['Outside', false]);
  });

  test('a writer finds no trace of a page that they may not see', async () => {
    await owner.save('content/board/minutes.md', { body: '# Secret minutes, mended' });
    for (const action of ['edit', 'preview', 'history', 'move', 'delete'])
      expect((await writer.open('content/board/minutes.md', action)).status).toBe(404);
    expect((await writer.open('content/board/_areas/footer.md')).status).toBe(404);
    expect((await writer.get((await owner.change('content/board/minutes.md')).path)).status).toBe(404);
    for (const list of ['', '?q=secret', '?show=area', 'history/', 'links/?q=secret'])
      expect((await writer.get(`/dashboard/content/${list}`)).html).not.toMatch(/minutes|board\/_areas/);
  });

  test('no page takes the address of one with code, which could lock everyone out', async () => {
    const refusal = 'belongs to one of the site';
    expect((await owner.get('/dashboard/content/add/?title=Login&folder=fr')).html).toContain(refusal);
    expect((await writer.save('content/way.md', { slug: 'login' })).html).toContain(refusal);
    expect((await (await owner.open('content/way.md', 'move')).send({ to: 'dashboard/users' })).html).toContain(
      refusal,
    );
  });

  test('a writer cannot change who sees a page', async () => {
    const whole = await writer.get(`${urlOf('edit', 'content/club.md')}&source=1`);
    expect((await whole.send({ body: '# Club\n' })).status).toBe(403);
    expect((await writer.save('content/club.md', { slug: 'open' })).status).toBe(403);
    expect((await (await writer.open('content/club.md', 'delete')).send()).status).toBe(403);
    expect((await (await writer.open('content/index.md', 'move')).send({ to: 'club/home' })).html).toContain(
      'Only an administrator',
    );
    await writer.save('content/club.md', { access: '', body: '# Our club\n' });
    expect(read('content/club.md')).toBe('---\naccess: members\n---\n# Our club\n');
  });

  test('a writer adds no script and no stored entries, and may correct a page that has an embed', async () => {
    const form = await writer.open('content/embed.md');
    const refused = await form.send({ body: 'Hi\n\n<img src=x onerror=run()>' });
    expect([refused.status, /data-line="(\d)"/.exec(refused.html)[1]]).toEqual([403, '3']);
    expect((await form.send({ body: '::entry_list{entity=a}' })).status).toBe(403);
    const preview = await form.send({ body: '**Bold**' }, urlOf('preview', 'content/embed.md'));
    expect(preview.html).toContain('<strong>Bold</strong>');
    expect(preview.headers.get('content-security-policy')).toMatch(/^sandbox allow-same-origin; script-src 'none'/);
    await form.send({ body: form.values.body.replace('A map', 'Our map') });
    expect(read('content/embed.md')).toMatch(/^Our map: <iframe/);
  });

  test('an upload is stored only if it is an image, and replaces no file', async () => {
    const form = await writer.open('content/trip.md');
    const upload = (content, name) =>
      form.send({ image: new File([content], name) }, urlOf('image', 'content/trip.md'));
    const before = readdirSync(path('content'));
    expect((await upload('<svg onload="run()"/>', 'a.png')).status).toBe(422);
    expect((await upload('Words', 'a.txt')).status).toBe(422);
    expect(readdirSync(path('content'))).toEqual(before);
    writeFileSync(path('content/my-photo.png'), Buffer.concat([PNG, PNG]));
    expect(JSON.parse((await upload(PNG, 'My photo.PNG')).html)).toEqual({ path: 'my-photo-2.png' });
  });
});
