import { expect, test } from 'vitest';
import { definePlugin, InvalidValue } from '../../src/index.ts';
import { modelOf } from './model-of.ts';

const peaks = definePlugin({
  handle: 'peaks',
  version: '1.2.0',
  attributeTypes: {
    grade: {
      extends: 'number',
      settings: { hardest: { type: 'number', default: 6 } },
      validate(value, key) {
        if (value > key.hardest) throw new InvalidValue(`must be ${key.hardest} or less`);
      },
      display: (value) => `T${value}`,
    },
  },
  attributeKeys: { page: { difficulty: { type: 'grade', hardest: 5, min: 1 }, approach: { type: 'grade' } } },
});

function parse(field: object, input: unknown): unknown {
  const { model } = modelOf({ handle: 'test', definition: { attributeKeys: { page: { x: field } } } });
  const { values, errors } = model.parse(model.category('page'), { x: input });
  return errors[0]?.message ?? values.x;
}

test('a type that extends another has the settings and checks of both', () => {
  const { model, problems } = modelOf({ handle: 'peaks', definition: peaks });
  const keys = model.category('page');

  expect(problems).toEqual([]);
  expect(keys.map((key) => [key.hardest, key.owner, key.display(3)])).toEqual([
    [5, 'peaks', 'T3'],
    [6, 'peaks', 'T3'],
  ]);
  expect(model.parse(keys, { difficulty: '4', other: 1 })).toEqual({ values: { difficulty: 4 }, errors: [] });
  expect(model.parse(keys, { difficulty: 7 }).errors).toEqual([
    { field: 'difficulty', message: 'difficulty: 7 must be 5 or less' },
  ]);
  expect(model.parse(keys, { difficulty: 0 }).errors[0]?.message).toBe('difficulty: 0 must be 1 or more');
  expect(structuredClone(keys)).toEqual(keys);
});

test.each([
  [{ type: 'number', default: 3 }, '', 3],
  [{ type: 'number', default: 3 }, 0, 0],
  [{ type: 'number' }, '010', 10],
  [{ type: 'number' }, '0x10', 'x: "0x10" must be a number'],
  [{ type: 'number' }, '1e999', 'x: "1e999" must be a number'],
  [{ type: 'number', step: '0.1' }, 0.3, 0.3],
  [{ type: 'number', step: 1 }, 1.5, 'x: 1.5 must be a whole number'],
  [{ type: 'boolean', default: true }, 'no', false],
  [{ type: 'boolean' }, ['false', 'true'], true],
  [{ type: 'boolean', required: true }, 'false', 'x: "false" must be ticked'],
  [{ type: 'text', required: 'yes' }, '  ', 'x is required'],
  [{ type: 'text' }, 2024, '2024'],
  [{ type: 'text' }, { toString: 'a' }, 'x: this value must be text'],
  [{ type: 'text' }, 'a\0b', 'x: "a\\u0000b" must not contain a NUL character'],
  [{ type: 'textarea', maxLength: 3 }, 'a\r\nb', 'a\nb'],
  [{ type: 'email' }, ' 用户@例子.中国 ', '用户@例子.中国'],
  [{ type: 'email' }, 'a@b.ch\nBcc: c', 'x: "a@b.ch\\nBcc: c" must be an address like name@example.org'],
])('%j takes %j as %j', (field, input, expected) => {
  expect(parse(field, input)).toBe(expected);
});

test('every mistake in a form is reported on its line', () => {
  const lines = ['', 'notify', 'sumbit', 'a', 'b', 'c', 'id', 'd'];
  const contact = {
    notify: 'nobody',
    sumbit: 'Go',
    fields: {
      a: { type: 'txet' },
      b: { type: 'text', requird: true },
      c: 'text',
      id: { type: 'text' },
      d: { type: 'number', max: 'many', default: 'few' },
    },
  };
  const { problems } = modelOf({
    handle: 'site',
    file: 'contact.yaml',
    placeOf: (path) => ({ line: lines.indexOf(path[3] ?? path[2] ?? '') }),
    definition: { entities: { contact } },
  });

  expect(problems.sort()).toEqual([
    'contact.yaml:1  entity "contact": "notify" must be an email address, or a list of them',
    'contact.yaml:2  entity "contact": unknown key "sumbit". Did you mean "submit"?',
    'contact.yaml:3  entity "contact", field "a": unknown type "txet". Did you mean "text"?',
    'contact.yaml:4  entity "contact", field "b": unknown setting "requird". Did you mean "required"?',
    'contact.yaml:5  entity "contact", field "c": has no type. Declare it like this: { type: text }',
    'contact.yaml:6  entity "contact", field "id": the handle "id" is reserved. Choose another.',
    'contact.yaml:7  entity "contact", field "d": default: "few" must be a number',
    'contact.yaml:7  entity "contact", field "d": max: "many" must be a number',
  ]);
});

test.each([null, 'text', [], { fields: ['a'] }, { fields: { a: null } }])(
  'a form that is %j is reported',
  (contact) => {
    expect(modelOf({ handle: 'site', definition: { entities: { contact } } }).problems).toHaveLength(1);
  },
);

test('a handle that is claimed twice names both claimants', () => {
  const definition = { entities: { peak: { fields: { name: { type: 'text' } } } } };
  const { problems } = modelOf({ handle: 'peaks', definition }, { handle: 'site', file: 'peak.yaml', definition });

  expect(problems).toEqual(['peak.yaml  entity "peak": plugin "peaks" and peak.yaml both declare it. Rename one.']);
});

test('a cycle of types is reported once', () => {
  const attributeTypes = { a: { extends: 'b' }, b: { extends: 'a' } };

  expect(modelOf({ handle: 'loop', definition: { attributeTypes } }).problems).toEqual([
    'attribute type "b" (plugin "loop"): extends itself in a cycle (a → b → a). Remove one "extends".',
  ]);
});

test('a type can have a setting of its own type', () => {
  const attributeTypes = { colour: { extends: 'text', settings: { fallback: { type: 'colour', default: 'red' } } } };
  const attributeKeys = { page: { accent: { type: 'colour' } } };

  expect(
    modelOf({ handle: 'paint', definition: { attributeTypes, attributeKeys } }).model.category('page'),
  ).toMatchObject([{ fallback: 'red' }]);
});
