import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePage } from '../../../lib/index.js';
import { merge } from '../../../src/builtin/editor/source/merge.ts';
import { editPage } from '../../../src/builtin/editor/source/page-text.ts';
import { spellLike } from '../../../src/builtin/editor/source/spelling.ts';
import { pages, savers, values } from './generated-pages.ts';

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };
const joined = (pieces) => pieces.map(({ text }) => text).join('');

test('a new value for one field changes no byte outside that field, and is read back as it was given', () => {
  fc.assert(
    fc.property(pages, fc.nat(), values, savers, (pieces, pick, value, save) => {
      const fields = pieces.filter(({ key }) => key);
      const field = fields[pick % fields.length];
      const [text, at] = [joined(pieces), pieces.indexOf(field)];
      const edited = editPage(text, { [field.key]: value });

      expect(parsePage(edited).values).toEqual({ ...parsePage(text).values, [field.key]: value });
      // In TOML, a value that is no longer a table has to move above the tables.
      if (!field.text.startsWith('[') && !field.text.includes('.a =')) {
        expect(edited.startsWith(joined(pieces.slice(0, at))), edited).toBe(true);
        expect(edited.endsWith(joined(pieces.slice(at + 1))), edited).toBe(true);
      }
      expect(spellLike({ bytes: save(text), text }, edited).equals(save(edited))).toBe(true);
    }),
    RUNS,
  );
});

test('a field that is added is one insertion, and one that is removed leaves the others as they are written', () => {
  fc.assert(
    fc.property(pages, fc.nat(), values, (pieces, pick, value) => {
      const text = joined(pieces);
      const before = parsePage(text).values;
      const added = editPage(text, { more: value });
      expect(parsePage(added).values).toEqual({ ...before, more: value });
      const same = [...text].findIndex((sign, at) => sign !== added[at]);
      expect(added.endsWith(text.slice(same)), added).toBe(true);

      const fields = pieces.filter(({ key }) => key);
      const { key } = fields[pick % fields.length];
      const removed = editPage(text, { [key]: undefined });
      expect(parsePage(removed).values).toEqual({ ...before, [key]: undefined });
      for (const field of fields) if (field.key !== key) expect(removed).toContain(field.text);
      expect(removed.match(/# A note/g)?.length).toBe(text.match(/# A note/g)?.length);
    }),
    RUNS,
  );
});

test.for([
  ["title:   'Old'  # why", { title: "It's new" }, "title:   'It''s new'  # why"],
  ['Title: Old', { Title: 'a: b' }, 'Title: "a: b"'],
  ['a: >\n  one two\n  three four\n  five', { a: 'one two 3 four five\n' }, 'a: >\n  one two\n  3 four\n  five'],
  ['a: | # c\n    one\n    two', { a: 'one\nmore\ntwo\n' }, 'a: | # c\n    one\n    more\n    two'],
  ["tags:\n- 'a' # 1\n# 2\n- 'b'", { tags: ['a', 'b', 'c'] }, "tags:\n- 'a' # 1\n# 2\n- 'b'\n- 'c'"],
  ['tags:\n  - a\n  - b\n  - c', { tags: ['a', 'c'] }, 'tags:\n  - a\n  - c'],
  ['tags: [a,b,c]', { tags: ['z', 'a', 'b'] }, 'tags: [z,a,b]'],
  ['a: &name Old\nb: *name', { a: 'New' }, 'a: &name New\nb: *name'],
  [
    'at:\n  city: Bern # ours\n  zip: 010',
    { at: { city: 'Sion', zip: '010' } },
    'at:\n  city: Sion # ours\n  zip: 010',
  ],
  ['a: 1\ndraft: true # until Monday\nb: 2', { draft: undefined }, 'a: 1\n# until Monday\nb: 2'],
])('YAML %j keeps its manner', ([before, changes, after]) => {
  expect(editPage(`---\n${before}\n---\n`, changes)).toBe(`---\n${after}\n---\n`);
});

test.for([
  ["title='Old' # why", { title: 'New' }, "title='New' # why"],
  ['date = 2024-03-05', { date: '2025-01-02T09:30:00' }, 'date = 2025-01-02T09:30:00'],
  ['a = 1\n\n[extra]\nb = 2', { draft: true }, 'a = 1\ndraft = true\n\n[extra]\nb = 2'],
  ['[extra]\nb = 2 # two', { extra: { b: 3, c: 'x' } }, '[extra]\nb = 3 # two\nc = "x"'],
  ['a = [\n  "x" # 1\n]', { a: ['x', 'y'] }, 'a = [\n  "x", # 1\n  "y"\n]'],
  ['[[a]]\nb = 1 # one', { a: [{ b: 1 }, { b: 2 }] }, '[[a]]\nb = 1 # one\n\n[[a]]\nb = 2'],
])('TOML %j keeps its manner', ([before, changes, after]) => {
  expect(editPage(`+++\n${before}\n+++\n`, changes)).toBe(`+++\n${after}\n+++\n`);
});

test('a page without front matter gains some, and a body starts on a line of its own', () => {
  expect(editPage('# Hello\n', { draft: true })).toBe('---\ndraft: true\n---\n# Hello\n');
  expect(editPage('---\na: 1\n---', {}, 'Text')).toBe('---\na: 1\n---\nText');
  expect(editPage('{ "a": 1 }\n\nOld', { b: 2 }, 'New')).toBe('{ "a": 1, "b": 2 }\n\nNew');
});

test('in a file with mixed line ends, each line that stays keeps its own', () => {
  const original = { bytes: Buffer.from('a\r\nb\nc\rd\r\n'), text: 'a\nb\nc\nd\n' };
  expect(String(spellLike(original, 'a\nB\nc\nd\ne\n'))).toBe('a\r\nB\nc\rd\r\ne\r\n');
  expect(parsePage(spellLike(original, 'a\nb\nc\n\nd\n')).body).toBe('a\nb\nc\n\nd\n');
});

test('a merge has every word that either side added, and is the one side if the other changed nothing', () => {
  const base = Array.from({ length: 12 }, (_, at) => `old${at}${at % 3 === 2 ? '\n' : ' '}`);
  const edits = (name) =>
    fc.array(fc.tuple(fc.nat(12), fc.nat(2), fc.constantFrom(' ', '\n')), { maxLength: 3 }).map((changes) => {
      const words = [...base];
      for (const [index, [at, count, end]] of changes.entries()) words.splice(at, count, `${name}${index}${end}`);
      return words.join('');
    });
  fc.assert(
    fc.property(edits('their'), edits('my'), (theirs, mine) => {
      const { text } = merge(base.join(''), theirs, mine);
      expect(text.split(/\s/)).toEqual(expect.arrayContaining(`${theirs} ${mine}`.match(/(their|my)\d/g) ?? []));
      expect(merge(base.join(''), base.join(''), mine)).toEqual({ text: mine, clashes: false });
      expect(merge(base.join(''), theirs, base.join(''))).toEqual({ text: theirs, clashes: false });
    }),
    RUNS,
  );
  expect(merge('One two three.\n', '1 two three.\n', 'One two 3.\n')).toEqual({ text: '1 two 3.\n', clashes: false });
  expect(merge('One.\n', 'Two.\n', 'Three.\n')).toEqual({ text: 'Two.\nThree.\n', clashes: true });
});
