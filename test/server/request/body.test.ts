import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { isUpload, type Upload } from '../../../src/index.ts';
import { readBody } from '../../../src/server/request/body.ts';
import { temporaryFolder } from '../../storage/test-storage.ts';

const FORM = 'application/x-www-form-urlencoded';

function request(type: string, content: Buffer | string, complete = true): IncomingMessage {
  const req = new IncomingMessage(new Socket());
  req.headers['content-type'] = type;
  req.push(content);
  req.complete = complete;
  if (complete) req.push(null);
  return req;
}

async function multipart(parts: [string, string | File][]): Promise<[string, Buffer]> {
  const form = new FormData();
  for (const [name, value] of parts) form.append(name, value);
  const response = new Response(form);
  return [response.headers.get('content-type') ?? '', Buffer.from(await response.arrayBuffer())];
}

const file = (size: number, name = 'a.bin'): File => new File([Buffer.alloc(size)], name);
const bodyOf = async (type: string, content: string): Promise<unknown> =>
  (await readBody(request(type, content), { folder: temporaryFolder() })).body;

test('names nest and repeat, and none reaches a prototype', async () => {
  const posted = 'a[b]=1&a[c][]=2&d=3&d=4&__proto__[x]=5&a[__proto__][x]=6&constructor[prototype][x]=7&e[=8';

  expect(JSON.stringify(await bodyOf(FORM, posted))).toBe(
    '{"a":{"b":"1","c":["2"]},"d":["3","4"],"constructor":{"prototype":{"x":"7"}},"e[":"8"}',
  );
  expect(JSON.stringify(await bodyOf('application/json', '{"a":{"__proto__":{"x":1}}}'))).toBe('{"a":{}}');
  expect({}).not.toHaveProperty('x');
  expect(await bodyOf('text/plain', 'a=1')).toEqual({});
});

test.each([
  ['too many fields', FORM, 'a=1&'.repeat(1001), 413],
  ['too much text', FORM, `a=${'x'.repeat(2_500_000)}`, 413],
  ['deep names', FORM, `a${'[a]'.repeat(40)}=1`, 400],
  ['a value that is also a group', FORM, 'a=1&a[b]=2', 400],
  ['deep JSON', 'application/json', `{"a":${'['.repeat(5000)}${']'.repeat(5000)}}`, 400],
  ['broken JSON', 'application/json', '{', 400],
  ['no boundary', 'multipart/form-data', '', 400],
  ['a broken part', 'multipart/form-data; boundary=x', '--x\r\nnonsense\r\n\r\n', 400],
])('%s is refused', async (_name, type, content, status) => {
  await expect(bodyOf(type, content)).rejects.toMatchObject({ status, expose: true });
});

test('files wait on disk until they are discarded', async () => {
  const folder = temporaryFolder();
  const parts = await multipart([
    ['photo', new File(['content'], '../照片 "1" 5%25.jpg')],
    ['empty', file(0, '')],
    ['largest', file(25_000_000)],
    ['fake[path]', 'precast.db'],
  ]);
  const { body, discard } = await readBody(request(...parts), { folder });

  expect(body).toMatchObject({ photo: { name: '照片 "1" 5%25.jpg', size: 7 }, largest: { size: 25_000_000 } });
  expect([body.photo, body.empty, body.fake].map(isUpload)).toEqual([true, false, false]);
  expect(readFileSync((body.photo as Upload).path, 'utf8')).toBe('content');
  await discard();
  expect(readdirSync(folder)).toEqual([]);
});

test.each<[string, () => [string, string | File][]]>([
  ['a large file', () => [['b', file(25_000_001)]]],
  ['many files', () => Array.from({ length: 20 }, () => ['b', file(1)])],
  ['many fields', () => Array.from({ length: 1001 }, () => ['b', 'x'])],
  ['much text', () => Array.from({ length: 3 }, () => ['b', 'x'.repeat(1_000_000)])],
])('%s is refused before the post ends, and leaves nothing', async (_name, parts) => {
  const folder = temporaryFolder();
  const [type, content] = await multipart([['a', file(10)], ...parts(), ['z', 'more']]);

  await expect(readBody(request(type, content.subarray(0, -20), false), { folder })).rejects.toMatchObject({
    status: 413,
  });
  expect(readdirSync(folder)).toEqual([]);
});

test('a post that is broken off leaves nothing', async () => {
  const folder = temporaryFolder();
  const [type, content] = await multipart([['a', file(100_000)]]);
  const req = request(type, content.subarray(0, 50_000), false);
  const refused = expect(readBody(req, { folder })).rejects.toMatchObject({ status: 400 });
  await vi.waitFor(() => expect(readdirSync(folder)).toHaveLength(1));
  req.destroy();

  await refused;
  expect(readdirSync(folder)).toEqual([]);
});

test('the fields still arrive when an upload cannot be written', async () => {
  const folder = join(temporaryFolder(), 'incoming');
  writeFileSync(folder, 'not a folder');
  const parts = await multipart([
    ['photo', file(300_000)],
    ['message', 'Hello'],
  ]);
  const onLostFile = vi.fn();
  const { body, discard } = await readBody(request(...parts), { folder, onLostFile });

  expect(body).toMatchObject({ photo: { name: 'a.bin', size: 300_000 }, message: 'Hello' });
  expect(existsSync((body.photo as Upload).path)).toBe(false);
  expect(onLostFile).toHaveBeenCalledOnce();
  await discard();
});
