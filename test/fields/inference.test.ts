import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/types.ts';

const source = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

test("the types of a block's options and an entity's fields follow from their declarations", async () => {
  const files = { 'options.ts': source('options.types.ts'), 'entries.ts': source('entries.types.txt') };
  expect(await typeErrors(files)).toBe('');
});
