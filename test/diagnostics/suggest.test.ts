import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closest, suggester } from '../../src/diagnostics/suggest.ts';

/** The textbook's table, with a swap of neighbours as one edit. */
function editsBetween(a: string, b: string): number {
  const table: number[][] = [];
  const at = (i: number, j: number): number => table[i]?.[j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = [];
    table.push(row);
    for (let j = 0; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      const change = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      row.push(i * j === 0 ? i + j : Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, change, swap));
    }
  }
  return at(a.length, b.length);
}

test('the suggestion is the first of the words with the fewest edits, if those are few', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 13, size: 'max' });
  const property = fc.property(word, fc.array(word, { maxLength: 8 }), (written, known) => {
    const edits = known.map((each) => editsBetween(written, each));
    const fewest = Math.min(...edits);
    const isNear = fewest <= Math.max(1, Math.floor(written.length / 3));
    expect(closest(written, known)).toBe(isNear ? known[edits.indexOf(fewest)] : undefined);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('among thousands of paths, a slip at the start, in the middle or at the end is found', () => {
  const others = Array.from({ length: 5000 }, (_, at) => `/blog/post-${at}/`);
  const suggest = suggester([...others, '/blog/north-face/']);
  for (const slip of ['/blgo/north-face', '/blog/orth-face/', '/blog/North-Fcae/', '/news/north-face/']) {
    expect(suggest(slip)).toBe('/blog/north-face/');
  }
  expect(suggest('/contact/')).toBeUndefined();
});
