import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, isIgnored } from '../../src/formats/text.ts';
import { thrownBy } from '../support/problems.ts';

const encodings = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
};

test.each(Object.entries(encodings))('%s is read with or without a mark, with any line end', (_, encode) => {
  for (const text of ['---\ntitle: Zürich 山 😀\n---\n', '# 日本語の見出し\n\nこれは本文です。\n', '# مرحبا\n', 'a']) {
    for (const mark of ['', '\uFEFF']) {
      for (const end of ['\n', '\r\n', '\r']) expect(decodeText(encode(mark + text.replaceAll('\n', end)))).toBe(text);
    }
  }
});

test('any text survives any marked encoding', () => {
  const texts = fc.string({ unit: 'grapheme' });
  const property = fc.property(texts, fc.constantFrom(...Object.values(encodings)), (text, encode) => {
    expect(decodeText(encode(`\uFEFF${text}`))).toBe(text);
  });
  fc.assert(property, { seed: 1 });
});

test('what cannot be decoded is refused at its line', () => {
  expect(thrownBy(() => decodeText(Buffer.from('a\r\nZürich', 'latin1')))).toMatch(/^f:2 .*Windows-1252.*as UTF-8/);
  expect(thrownBy(() => decodeText(Buffer.from('some ordinary text\nand a\0b')))).toMatch(/^f:2 .*NUL/);
  expect(thrownBy(() => decodeText(Buffer.from([0xff, 0xfe, 0x41])))).toMatch(/UTF-16/);
});

test('leftovers of editors and systems are ignored', () => {
  const leftovers = [
    '.a.md.swp',
    'a.md~',
    '#a.md#',
    '.#a.md',
    'a.md.bak',
    '.DS_Store',
    'Thumbs.db',
    'node_modules',
    '.git',
  ];
  expect(leftovers.filter((name) => !isIgnored(name))).toEqual([]);
  expect(['.well-known', 'a.md', '_index.md', 'C#.md', 'movie.swf'].filter(isIgnored)).toEqual([]);
});
