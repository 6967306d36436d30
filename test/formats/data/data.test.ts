import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFlatYaml } from '../../../src/formats/data/flat-yaml.ts';
import { formatOf, lineOfKey, parseData } from '../../../src/formats/data/read-data.ts';
import { thrownBy } from '../../support/problems.ts';

test.each(['12:30', 'no', '010', '001999', '1.10', '0x1F', '1e3', '+41', '.inf', '2024-03-05', '12345678901234567890'])(
  'YAML keeps %s as written',
  (written) => expect(parseData(`a: ${written}`, 'yaml')).toEqual({ a: written }),
);

test('YAML reads numbers, flags, null and merges', () => {
  expect(parseData('[0, -3, 1.5, true, ~, "7"]', 'yaml')).toEqual([0, -3, 1.5, true, null, '7']);
  expect(parseData('a: &a {x: 1, y: 1}\nb: {<<: *a, y: 2}', 'yaml').b).toEqual({ x: 1, y: 2 });
});

test('a YAML list may close at the start of a line', () => {
  expect(parseData('tags: [\n  a,\n  b\n]\nc: 1', 'yaml')).toEqual({ tags: ['a', 'b'], c: 1 });
});

test('the short cut for flat YAML agrees with the full parser', () => {
  const unit = fc.constantFrom(...'aaa110  :#,[]{}"\'\\-.&*!|?/é\t\u3000', 'true', 'Null', 'Infinity', '1e+21');
  const scalar = fc.string({ unit, maxLength: 4 });
  const quoted = scalar.map((text) => `"${text}"`);
  const list = fc.array(fc.oneof(scalar, quoted), { maxLength: 2 }).map((items) => `[${items.join(', ')}]`);
  const pair = fc.tuple(fc.constantFrom('a', 'b', 'c-d', 'True'), fc.oneof(scalar, quoted, list));
  const property = fc.property(fc.array(pair, { minLength: 1, maxLength: 2 }), (pairs) => {
    const text = pairs.map(([key, value]) => `${key}: ${value}\n`).join('');
    const flat = readFlatYaml(text);
    // A comment is enough to turn the short cut down.
    if (flat) expect(flat).toEqual(parseData(`${text}#`, 'yaml'));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test('TOML dates stay as written', () => {
  const text = 'a = 2024-02-30\nb = [2024-03-05 09:30:00+09:00, 09:30:00] # it\'s 2024-01-01\nc = "on 2024-03-05"';
  expect(parseData(text, 'toml')).toEqual({
    a: '2024-02-30',
    b: ['2024-03-05 09:30:00+09:00', '09:30:00'],
    c: 'on 2024-03-05',
  });
});

test('ids too long for a number keep their digits', () => {
  expect(parseData('[12345678901234567890, 1.0]', 'json')).toEqual(['12345678901234567890', 1]);
  expect(parseData('a = 1234567890123456789', 'toml')).toEqual({ a: '1234567890123456789' });
});

test.each([
  ['yaml', '# nothing\n'],
  ['toml', '# nothing\n'],
  ['json', ' \n'],
])('empty %s is null', (format, text) => expect(parseData(text, format)).toBeNull());

test.each([
  ['yaml', 'a: 1\na: 2', /^f:11 .*"a" is repeated/],
  ['toml', 'a = 1\na = 2', /^f:11 .*"a" is repeated/],
  ['json', '{"a": 1,\n"a": 2}', /^f:11 .*"a" is repeated/],
  ['yaml', 'a: 1\ntitle: Eiger: north face', /^f:11 .*in quotes/],
  ['yaml', 'a:\n\tb: 1', /^f:11 .*tab/],
  ['yaml', 'a:\u00A0b\nc: 1', /^f:10 .*no-break space/],
  ['yaml', 'a: 1\n---\nb: 1', /^f:11 .*second YAML document/],
  ['yaml', 'a: !!js/function "x"', /^f:10 /],
  ['yaml', 'a: &a [*a]', /aliases/],
  ['toml', '\na = text', /^f:11 .*invalid TOML/],
  ['json', '[1,\n]', /^f:11 .*comma/],
  ['json', '{\n// note\n}', /^f:11 .*comments/],
  ['json', '{"a":\n', /^f:10 .*end of the text/],
  ['json', '['.repeat(50_000), /nested/],
])('broken %s names line and cause (%#)', (format, text, message) => {
  expect(thrownBy(() => parseData(text, format, 10))).toMatch(message);
});

test('aliases cannot grow without bound', () => {
  const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  expect(thrownBy(() => parseData(['a0: &a0 x', ...levels].join('\n'), 'yaml'))).toMatch(/aliases/);
});

test.each([
  ['yaml', '__proto__: {x: 1}'],
  ['toml', '__proto__.x = 1'],
  ['json', '{"__proto__": {"x": 1}}'],
])('__proto__ in %s is dropped', (format, text) => {
  const value = parseData(text, format);
  expect([Object.keys(value), value.x, {}.x]).toEqual([[], undefined, undefined]);
});

test('JSON is accepted and read as JSON.parse would', () => {
  const pieces = fc.constantFrom('[', ']', '{', '}', ',', '"a":', '"\\n"', '"', '1', '-', '.5', 'null', ' ');
  const texts = fc.oneof(
    fc.array(pieces, { minLength: 1, maxLength: 6 }).map((list) => list.join('')),
    fc.json(),
  );
  const outcome = (work) => {
    try {
      return JSON.stringify(work());
    } catch {
      return 'refused';
    }
  };
  const property = fc.property(texts, (text) => {
    fc.pre(text.trim() !== '' && !/\d{16}|__proto__/.test(text));
    expect(outcome(() => parseData(text, 'json'))).toBe(outcome(() => JSON.parse(text)));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('a format is known by its extension', () => {
  expect(['a.YML', 'a.yaml', 'a.toml', 'a.json', 'a.md'].map(formatOf)).toEqual([
    'yaml',
    'yaml',
    'toml',
    'json',
    undefined,
  ]);
});

test('the line of a key is found in each format', () => {
  const yaml = 'a:\n  b: 1\n  c:\n    d: 1\n  d: 2\nb: { e: 1 }\nf:\n  g: 1';
  const paths = [['b'], ['a', 'd'], ['b', 'e'], ['a', 'g'], ['z']];
  expect(paths.map((path) => lineOfKey(yaml, path))).toEqual([6, 5, 6, 1, undefined]);
  expect(lineOfKey('x = 1\n[a.b]\nx = 2', ['a', 'b', 'x'], 5)).toBe(7);
  expect(lineOfKey('{\n  "a": {\n    "b": 1\n  }\n}', ['a', 'b'])).toBe(3);
});
