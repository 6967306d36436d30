import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isPageFile, normalisePath, pathOfFile } from '../../src/content/paths.ts';

test.each([
  ['index.md', '/'],
  ['a/b.md', '/a/b/'],
  ['a/b/Index.MD', '/a/b/'],
  ['a/b/_index.markdown', '/a/b/'],
  ['v1.2.htm', '/v1.2/'],
  ['My trips/Zu\u0308rich - 100% #1.md', '/My-trips/Zürich-100-1/'],
  ['山/مرحبا.md', '/山/مرحبا/'],
  ['404.md', '/404.html'],
  ['404.html', '/404.html'],
  ['a/404.md', '/a/404/'],
])('content/%s is at %s', (file, path) => {
  expect(isPageFile(file)).toBe(true);
  expect(pathOfFile(`content/${file}`)).toBe(path);
});

test.each([
  ['', '/'],
  ['a//b', '/a/b/'],
  ['/a/../b/index.html', '/b/'],
  ['/old.html', '/old.html'],
  ['/caf%C3%A9', '/café/'],
  ['/../a', undefined],
  ['/%2e%2e/a', undefined],
  ['..\\a', undefined],
  ['//example.org/', undefined],
  ['https://example.org/', undefined],
])('the written path %j is %j', (written, path) => expect(normalisePath(written)).toBe(path));

test('a normalised path stays in the site, and stays as it is', () => {
  const unit = fc.constantFrom('/', '\\', '.', '..', '%2e', '%2f', '%', '%25', 'a', ' ', '\0', 'e\u0301', 'index.html');
  const property = fc.property(fc.string({ unit }), (written) => {
    const path = normalisePath(written);
    if (path === undefined) return;
    expect(path).toMatch(/^\/(?:[^/\\%\0]+\/)*(?:[^/\\%\0]+\.html)?$/);
    expect(path).not.toMatch(/\/\.\.?\//);
    expect(normalisePath(path)).toBe(path);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
