import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { cutShort, photo, picture, saysWhere } from '../../support/pictures.ts';
import { plugin, servedSite } from '../../support/site.ts';

const { site, server } = await servedSite({
  ...plugin(
    'library',
    `attributeKeys: { file: { credit: { type: 'text', indexed: true }, stars: { type: 'number', max: 5 } } },
    entities: { note: { fields: { own: { type: 'image_file' }, any: { type: 'image_file', pick: true } } } },
    extensions: {
      fileProcessors: { shout: { async process(ctx, { name, path }) {
        if (name === 'rude.txt') throw new InvalidFile('rude', 'is rude');
        if (name === 'shout.txt') return { content: Buffer.from((await readFile(path, 'utf8')).toUpperCase()) };
      } } },
      filePermissions: { staff: { allows: (ctx, { action, type }) =>
        ctx.request.headers.staff ? true : action !== 'pick' && type === 'application/pdf' ? false : undefined } },
    },
    routes(router) {
      const refusing = (run) => (ctx) => run(ctx, ctx.request.body).then(
        (result) => ({ result }), ({ code, message }) => ({ code, message }));
      const details = (body) => JSON.parse(body.details ?? '{}');
      router.post('/import', refusing((ctx, body) => ctx.files.import(body.file, details(body))));
      router.post('/replace', refusing((ctx, body) => ctx.files.replace(body.id, body.file)));
      router.post('/own', refusing(async (ctx) => [
        await ctx.files.import('content/a.txt'),
        await ctx.files.import(new Blob(['a,b']).stream(), { name: 'a.csv' }),
      ]));
      router.post('/note', refusing((ctx, body) => ctx.entries('note').create(body)));
      router.post('/unnote', refusing((ctx, body) => ctx.entries('note').delete(body.id)));
      router.post('/call', refusing(async (ctx, body) =>
        JSON.parse(body.calls).reduce((query, [method, ...args]) => query[method](...args), ctx.files)));
    },`,
    `import { readFile } from 'node:fs/promises';\nimport { InvalidFile } from 'precast';`,
  ),
  'config/site.yaml': 'theme: bare\nurl: https://example.org/club/',
  'config/files.yaml': 'maxPixels: 1000000\nextensions: [jpeg, png, txt, csv, pdf, svg, html]',
  'content/a.txt': 'From a path',
  'content/index.md': '::form{handle="note"}',
});

const PNG = await picture(500, 300).png().toBuffer();
const file = (name, content = PNG) => new File([content], name);
const onDisk = (folder) => readdirSync(join(site.root, 'storage', folder));

async function post(path, fields = {}, headers = {}) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  return (await server.fetch(`/club${path}`, { method: 'POST', body, headers })).json();
}
const add = async (upload, details = {}) =>
  (await post('/import', { file: upload, details: JSON.stringify(details) })).result;
const call = (...calls) => post('/call', { calls: JSON.stringify(calls) });

test('each refusal has a code and a message, and leaves no file', async () => {
  const refusals = [
    ['extension', file('a.exe')],
    ['extension', file('a.svg', '<svg onload="alert(1)"/>')],
    ['content', file('a.png', '<script>')],
    ['content', file('a.pdf')],
    ['content', file('a.txt')],
    ['empty', file('a.png', '')],
    ['damaged', file('a.jpg', await cutShort())],
    ['pixels', file('a.png', await picture(1001, 1000).png().toBuffer())],
    ['forbidden', file('a.pdf', '%PDF-1.4\n')],
    ['rude', file('rude.txt', 'x')],
    ['missing', 'content/a.txt'],
  ];
  for (const [code, upload] of refusals) {
    expect(await post('/import', { file: upload })).toEqual({ code, message: expect.stringMatching(/^"\w+\.\w+" /) });
  }
  const details = '{"attributes":{"stars":6}}';
  expect((await post('/import', { file: file('a.png'), details })).code).toBe('attributes');
  expect(onDisk('uploads')).toEqual([]);
  await expect.poll(() => onDisk('incoming')).toEqual([]);
});

test('an upload is private, upright and without coordinates, and keeps its name', async () => {
  const stored = await add(file('照片 1.jpg', await photo('jpeg', { orientation: 6 })));
  expect(stored).toMatchObject({ name: '照片 1.jpg', type: 'image/jpeg', width: 40, height: 60, public: false });
  expect(stored.url).toBeUndefined();
  expect((await server.fetch(`/club/_precast/files/${stored.id}/a.jpg`)).status).toBe(404);

  const { url } = (await call(['update', stored.id, { public: true }])).result;
  const level = await add(file('level.jpg', await photo('jpeg')), { public: true });
  const [turned, kept] = await Promise.all(
    [url, level.url].map(async (each) => (await server.fetch(each)).arrayBuffer()),
  );
  expect(await sharp(turned).metadata()).toMatchObject({ width: 40, height: 60 });
  expect([await saysWhere(Buffer.from(turned)), await saysWhere(Buffer.from(kept))]).toEqual([false, false]);
});

test('paths and streams are imported, and nothing is served as what a browser would run', async () => {
  expect((await post('/own')).result).toMatchObject([{ name: 'a.txt', size: 11 }, { type: 'text/csv' }]);
  const { headers } = await server.fetch((await add(file('a.html', '<script>'), { public: true })).url);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': "attachment; filename*=UTF-8''a.html",
    'x-content-type-options': 'nosniff',
  });
});

test('a replacement is processed too and adds a version, and deleting takes every version and thumbnail', async () => {
  const before = onDisk('uploads');
  const { id, url } = await add(file('a.png'), { public: true });
  const thumbnail = await server.fetch(`${url}&width=300`);
  expect(await sharp(await thumbnail.arrayBuffer()).metadata()).toMatchObject({ format: 'webp', width: 400 });
  const headers = { 'if-none-match': thumbnail.headers.get('etag') };
  expect((await server.fetch(`${url}&width=300`, { headers })).status).toBe(304);

  expect((await post('/replace', { id, file: file('rude.txt', 'x') })).code).toBe('rude');
  expect(await server.text((await post('/replace', { id, file: file('shout.txt', 'hi') })).result.url)).toBe('HI');
  expect((await call(['versions', id])).result.map(({ name }) => name)).toEqual(['shout.txt', 'a.png']);
  expect((await call(['delete', id])).result).toBe(true);
  expect([onDisk('uploads'), onDisk('thumbnails')]).toEqual([before, []]);
});

test('files are a query over their own fields and their attributes', async () => {
  await add(file('q-b.txt', 'b'), { attributes: { credit: 'Zoë 100%', stars: 2 } });
  await add(file('Q-c.txt', 'ccc'), { attributes: { stars: 5 } });
  await add(file('q-a.txt', 'aa'));
  const found = async (...calls) =>
    (await call(['where', 'name', 'contains', 'q-'], ...calls, ['all'])).result.map(({ name }) => name[2]).join('');
  expect(await found(['sortBy', 'name'])).toBe('abc');
  expect(await found(['sortBy', 'stars', 'desc'])).toBe('cba');
  expect(await found(['where', 'stars', '>', '2'])).toBe('c');
  expect(await found(['where', 'stars', '!=', 2])).toBe('ca');
  expect(await found(['where', 'stars', null])).toBe('a');
  expect(await found(['where', 'size', 'in', [1, '2', 'x']])).toBe('ba');
  expect(await found(['keywords', 'ZOE %'])).toBe('b');
  expect((await call(['keywords', 'q-'], ['paginate', 2, '2'])).result).toMatchObject({ total: 3, items: [{}] });
  expect((await call(['sortBy', 'sise'], ['all'])).message).toContain('Did you mean "size"');
});

test("a posted id attaches a public file where picks are offered, and never somebody's private one", async () => {
  const secret = (await post('/note', { own: file('secret.png') })).result.own;
  const shared = await add(file('shared.png'), { public: true });
  const form = await server.text('/club/');
  expect([form.includes('shared.png'), form.includes('secret.png')]).toEqual([true, false]);

  const unknown = await post('/note', { any: 9999 });
  expect(unknown.message).toContain('one that is offered');
  expect(await post('/note', { any: secret.id })).toEqual(unknown);
  expect((await post('/note', { 'any[id]': secret.id })).message).toContain('must be one image file');
  expect((await post('/note', { own: shared.id })).message).toContain('must be an uploaded file');
  expect((await post('/note', { any: shared.id })).result.any.name).toBe('shared.png');
  expect((await post('/note', { any: secret.id }, { staff: '1' })).result.any.public).toBe(false);
});

test('an upload goes with the last entry that holds it', async () => {
  const first = (await post('/note', { own: file('a.png') })).result;
  const second = (await post('/note', { any: first.own.id }, { staff: '1' })).result;
  const isKept = () => onDisk('uploads').includes(first.own.location.split('/')[1]);
  expect((await call(['delete', first.own.id])).code).toBe('in_use');
  await post('/unnote', { id: first.id });
  expect(isKept()).toBe(true);
  await post('/unnote', { id: second.id });
  expect(isKept()).toBe(false);
});
