import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fileCache } from '../../src/cache/file.ts';
import { memoryCache } from '../../src/cache/memory.ts';
import { html } from '../../src/formats/html.ts';

function emptyFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'precast-'));
  onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 3 }));
  return folder;
}

test.each(['memory', 'file'])('the %s driver takes any key, expires values and clears by prefix', async (name) => {
  const cache = name === 'file' ? fileCache(emptyFolder()) : memoryCache({});
  const keys = ['__proto__', 'constructor', '', '../x', 'a:1', 'a:2', 'é'.repeat(999)];
  for (const key of keys) await cache.set(key, key, Infinity);
  await cache.set('old', 1, Date.now() - 1);
  await cache.clear('a:');
  expect(keys.map((key) => cache.get(key))).toEqual(keys.map((key) => (key.startsWith('a:') ? undefined : key)));
  expect(cache.get('old')).toBeUndefined();
});

test('memory drops what was used least recently, by count and by size', () => {
  const cache = memoryCache({ maxKeys: 2, maxBytes: 1000 });
  cache.set('a', 1, Infinity);
  cache.set('b', 'x'.repeat(300), Infinity);
  cache.get('a');
  cache.set('c', 'x'.repeat(10), Infinity);
  expect([cache.get('b'), cache.get('a')]).toEqual([undefined, 1]);
  cache.set('d', 'x'.repeat(490), Infinity);
  expect(cache.get('a')).toBeUndefined();
});

test('files keep rich values, and forget a value that cannot come back', () => {
  const cache = fileCache(emptyFolder());
  const rich = { at: new Date(5), map: new Map([[1, Buffer.from('x')]]), markup: html`<b>` };
  cache.set('k', { ...rich, proxy: new Proxy({ a: [1] }, {}), custom: { toJSON: () => 'json' } }, Infinity);
  expect(cache.get('k')).toStrictEqual({ ...rich, proxy: { a: [1] }, custom: 'json' });
  cache.set('k', { run() {} }, Infinity);
  expect(cache.get('k')).toBeUndefined();
});

test('a corrupt file is a miss and is swept, and a folder that cannot be written is no error', async () => {
  const folder = emptyFolder();
  const cache = fileCache(folder);
  cache.set('k', 1, Infinity);
  for (const name of readdirSync(folder)) writeFileSync(join(folder, name), 'broken');
  expect(cache.get('k')).toBeUndefined();

  const blocked = fileCache(join(folder, 'swept', 'below'));
  blocked.set('k', 1, Infinity);
  await blocked.clear('');
  expect(blocked.get('k')).toBeUndefined();

  rmSync(join(folder, 'swept'));
  cache.set('expired', 1, 1);
  await expect.poll(() => readdirSync(folder)).toEqual(['swept']);
});
