import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { truncateSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSync } from '@photostructure/sqlite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { s3Store } from '../../../src/storage/files/stores/s3.ts';
import { minioPath, startMinio } from '../../support/minio.ts';
import { picture } from '../../support/pictures.ts';
import { S3_ENV, startS3 } from '../../support/s3.ts';
import { plugin, siteWith } from '../../support/site.ts';
import { treeOf } from '../../support/tree.ts';

const SITE = {
  'content/index.md': '# Files',
  'content/a.txt': '0123456789',
  'content/a.png': await picture(900, 600).png().toBuffer(),
  ...plugin(
    'library',
    `entities: { note: { fields: { a: { type: 'image_file' }, b: { type: 'image_file' } } } },
    extensions: { fileProcessors: { die: { process(ctx, { name }) {
      if (name === 'die.png') process.kill(process.pid, 'SIGKILL');
    } } } },
    routes(router) {
      router.post('/add/:name', (ctx) => ctx.files.import('content/' + ctx.params.name, { public: true }));
      router.post('/drop/:id', async (ctx) => [await ctx.files.delete(ctx.params.id)]);
      router.post('/note', (ctx) => ctx.entries('note').create(ctx.request.body));
    },`,
  ),
};

const STORES = { s3rver: startS3, ...(minioPath && { 'MinIO with Object Lock': startMinio }) };

test.each([...Object.keys(STORES), 'the disk'])(
  'files on %s are served in ranges, and a killed upload is swept up',
  async (where) => {
    const s3 = await STORES[where]?.();
    const site = await siteWith({ ...SITE, ...(s3 && { 'config/files.yaml': s3.config }) });
    const env = s3?.env ?? S3_ENV;
    Object.assign(site.env, env);
    await site.build();
    let server = await site.serve();
    const post = async (path, body) => (await server.fetch(path, { method: 'POST', body })).json();
    const onDisk = () =>
      Object.keys(treeOf(join(site.root, 'storage'))).filter((path) => /^(uploads|thumbnails)\//.test(path));
    const stored = s3 ? s3.objects : onDisk;

    const { url } = await post('/add/a.txt');
    async function part(range, headers) {
      const response = await server.fetch(url, { headers: { range, ...headers } });
      return [response.status, response.headers.get('content-range'), await response.text()];
    }
    expect(await part('bytes=2-4')).toEqual([206, 'bytes 2-4/10', '234']);
    expect(await part('bytes=8-99')).toEqual([206, 'bytes 8-9/10', '89']);
    expect(await part('bytes=-3')).toEqual([206, 'bytes 7-9/10', '789']);
    expect(await part('bytes=10-')).toEqual([416, 'bytes */10', '']);
    expect(await part('bytes=0-1,4-5')).toEqual([200, null, '0123456789']);
    expect(await part('bytes=2-4', { 'if-range': '"older"' })).toEqual([200, null, '0123456789']);

    const image = await post('/add/a.png');
    expect((await server.fetch(`${image.url}&width=300`)).headers.get('content-type')).toBe('image/webp');
    expect(await stored()).toHaveLength(3);
    await post(`/drop/${image.id}`);
    expect(await stored()).toHaveLength(1);

    async function dieWhileUploading() {
      const body = new FormData();
      body.append('a', new File([SITE['content/a.png']], 'a.png'));
      body.append('b', new File([SITE['content/a.png']], 'die.png'));
      await expect(post('/note', body)).rejects.toThrow();
    }
    await dieWhileUploading();
    server = await site.serve();
    const database = new DatabaseSync(join(site.root, 'storage/precast.db'), { timeout: 5000 });
    onTestFinished(() => database.close());
    database.exec('update precast_loose_files set noted_at = 0');
    await dieWhileUploading();
    expect(await stored()).toHaveLength(3);

    // The newer one could belong to a server that is still at work.
    server = await site.serve();
    await vi.waitFor(async () => expect(await stored()).toHaveLength(2), 10_000);
    expect(await server.text(url)).toBe('0123456789');
    expect(JSON.stringify(treeOf(join(site.root, 'dist')))).not.toContain(env.S3_SECRET);
  },
);

test('a file that an import takes from its entry leaves the bucket', async () => {
  const s3 = await startS3();
  const site = await siteWith({ ...SITE, 'config/files.yaml': s3.config });
  Object.assign(site.env, S3_ENV);
  await site.build();
  const body = new FormData();
  body.append('a', new File([SITE['content/a.png']], 'a.png'));
  await (await site.serve()).fetch('/note', { method: 'POST', body });
  expect(s3.objects()).toHaveLength(1);

  const [note] = JSON.parse((await site.run('entries', 'export', 'note')).stdout);
  await site.write('notes.json', JSON.stringify([{ ...note, a: null }]));
  expect((await site.run('entries', 'import', 'note', 'notes.json')).stdout).toContain('1 updated');
  expect(s3.objects()).toEqual([]);
});

test('a build names what is wrong with the settings', async () => {
  const site = await siteWith({ 'content/index.md': '# A', 'config/files.yaml': 's3:\n  bucket: a/b\n  regoin: x' });
  const { stderr } = await site.run('build');
  expect(stderr).toContain('also has endpoint, accessKeyId, secretAccessKey');
  expect(stderr).toMatch(/files.yaml:2 .*name of a bucket/);
  expect(stderr).toMatch(/files.yaml:3 .*"region"/);
});

/** A store that gives these answers in turn, for the faults that s3rver cannot have. */
async function faultyStore(...answers) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ url: request.url, headers: request.headers, body: await text(request) });
    answers.shift()(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const endpoint = `http://127.0.0.1:${server.address().port}`;
  const settings = {
    bucket: 'club',
    region: 'eu',
    prefix: '',
    pathStyle: true,
    accessKeyId: 'a',
    secretAccessKey: 'b',
  };
  return { requests, store: s3Store({ ...settings, endpoint, timeout: 0.5 }) };
}
const error = (status, code) => (response) => response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);

test('a silent, broken or busy store is sent the whole file again', async () => {
  const { store, requests } = await faultyStore(
    () => {},
    (r) => r.destroy(),
    error(503, 'SlowDown'),
    (r) => r.end(),
  );
  const path = join((await siteWith({})).root, 'a.txt');
  writeFileSync(path, 'content');
  await store.put('uploads/a.txt', path);

  expect(requests.map(({ url, body }) => [url, body])).toEqual(Array(4).fill(['/club/uploads/a.txt', 'content']));
  expect(requests[3].headers).toMatchObject({
    'content-length': '7',
    'x-amz-content-sha256': createHash('sha256').update('content').digest('hex'),
    'content-md5': createHash('md5').update('content').digest('base64'),
    authorization: expect.stringMatching(/^AWS4-HMAC-SHA256 Credential=a\/\d{8}\/eu\/s3\/aws4_request/),
  });
});

test('only a missing key is a missing file', async () => {
  const { store } = await faultyStore(error(404, 'NoSuchKey'), error(404, 'NoSuchBucket'), error(403, 'AccessDenied'));
  expect(await store.open('a')).toBeUndefined();
  await expect(store.open('a')).rejects.toThrow('404 NoSuchBucket');
  await expect(store.open('a')).rejects.toThrow('403 AccessDenied');
});

test('a bucket in another region and a file over the limit are explained', async () => {
  const { store, requests } = await faultyStore((r) => r.writeHead(301, { 'x-amz-bucket-region': 'us-west-2' }).end());
  await expect(store.open('a')).rejects.toThrow('The bucket is in us-west-2');
  const path = join((await siteWith({ sparse: '' })).root, 'sparse');
  truncateSync(path, 5 * 2 ** 30 + 1);
  await expect(store.put('a', path)).rejects.toThrow('at most 5 GiB');
  expect(requests).toHaveLength(1);
});

test('a download fails if the store falls silent, but not if its reader pauses', async () => {
  const { store } = await faultyStore(
    (r) => r.write('half'),
    (r) => r.end(Buffer.alloc(2 ** 22)),
  );
  await expect(text(await store.open('a'))).rejects.toThrow('no answer');
  const paused = await store.open('a');
  await sleep(700);
  expect((await buffer(paused)).length).toBe(2 ** 22);
});
