import { expect, test } from 'vitest';
import { parseData } from '../../../src/formats/data/read-data.ts';
import { thrownBy } from '../../support/problems.ts';

test.each([
  ['nav:\n  key: { { category } }', 'f:4 .*braces start a map'],
  ['b: {{ x }}', 'f:3 .*braces start a map'],
  ['b:\n  - [{{ x }}]', 'f:4 .*braces start a map'],
  ['b: {% x %}', 'f:3 .*braces start a map'],
  ['b: "abc', 'f:3 .*the " on this line is not closed'],
  ["b: 'abc\n  more", "f:3 .*the ' on this line is not closed"],
  ['b: [x, y', 'f:3 .*the \\[ on this line is not closed'],
  ['b two', 'f:3 .*write "key: value"'],
  ['b:2', 'f:3 .*write "key: value"'],
  ['b: [\n  x,\n  y z: : ,\n]', 'f:5 '],
])('%j is reported at the line of its cause', (lines, expected) => {
  const text = `title: Hello {{ name }}\nlist: [1]\n${lines}\nc: 2\nd: 3\n`;
  expect(thrownBy(() => parseData(text, 'yaml'))).toMatch(RegExp(`^${expected}`));
});
