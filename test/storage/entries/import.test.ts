import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openCsv, parseCsv } from '../../../src/formats/csv.ts';
import { jsonItems, parseJson } from '../../../src/formats/data/parse-json.ts';
import { movable } from './movable.ts';

const fields = {
  name: { type: 'text' },
  height: { type: 'number' },
  price: { type: 'number' },
  opened: { type: 'date_time', mode: 'date' },
  closed: { type: 'date_time', mode: 'date' },
};

/** One field's stored values after an import, or the problems that refused it. */
async function imported(lines: string[], field: string): Promise<unknown[]> {
  const { load, save } = await movable({ fields });
  try {
    await load(lines.join('\n'));
    return JSON.parse(await save('json')).map((entry: Record<string, unknown>) => entry[field]);
  } catch (error) {
    return Object(error).problems.map(({ line, message }: { line: number; message: string }) => `${line} ${message}`);
  }
}

const refused = (line: number, start: string) => expect.stringContaining(`${line} ${start} is ambiguous`);

test.each([
  ['another column has decimal commas', ['height;price', '1.250;12,50', '980;8'], [1250, 980]],
  ['another column has decimal points', ['height;price', '1,250;12.5', '1.250;8'], [1250, 1.25]],
  ['the last row shows the sign', ['name;height', 'a;1,250', 'b;0,125'], [1.25, 0.125]],
  ['a number has two thousands signs', ['name;height', 'a;1.250', 'b;1.250.000'], [1250, 1_250_000]],
  ['the column overrules the file', ['height;price', '46.125;12,50', '7.5;1,5'], [46.125, 7.5]],
  ['a program wrote it', ['name,height', 'a,1.125', 'b,2'], [1.125, 2]],
  ['nothing shows the sign', ['name;height', 'a;980', 'b;1.250'], [refused(3, 'height: "1.250"')]],
  ['it is padded and others are not', ['name,height', 'a,980', 'b,1.250'], [refused(3, 'height: "1.250"')]],
  ['the cells disagree', ['name;height', 'a;1,5', 'b;1.5', 'c;1.250'], [refused(4, 'height: "1.250"')]],
  ['only text has a comma', ['name;height', '1,5;1.250'], [refused(2, 'height: "1.250"')]],
])('a number that could be two, where %s', async (_, lines, expected) => {
  expect(await imported(lines, 'height')).toEqual(expected);
});

test.each([
  ['a later day is above 12', ['opened', '02.11.2023', '15.03.2024'], ['2023-11-02', '2024-03-15']],
  ['spaces follow the points', ['opened', '2. 11. 2023', '15. 3. 2024'], ['2023-11-02', '2024-03-15']],
  ['months come first', ['opened', '2/11/2023 9:30 AM', '3/15/2024'], ['2023-02-11', '2024-03-15']],
  ['another column shows the order', ['opened;closed', 'Thu 02/11/2023;30/11/2023'], ['2023-11-02']],
  ['it is JSON', ['[{"opened":"02.11.2023"},{"opened":"15.03.2024"}]'], ['2023-11-02', '2024-03-15']],
  ['nothing shows the order', ['opened', '2024-03-15', '02.11.2023'], [refused(3, 'opened: "02.11.2023"')]],
  ['the cells disagree', ['opened', '13/1/2024', '1/13/2024', '1/2/2024'], [refused(4, 'opened: "1/2/2024"')]],
])('a date that could be two, where %s', async (_, lines, expected) => {
  expect(await imported(lines, 'opened')).toEqual(expected);
});

test('a file of many batches is stored whole or not at all, and leaves no temporary file', async () => {
  const linked = { name: { type: 'text' }, height: { type: 'number' }, next: { type: 'entry', entity: 'peak' } };
  const { load, peaks, folder } = await movable({ fields: linked, peak: { slug: 'name' } });
  const rows = ['name,height,next', 'First,1,last', ...Array(600).fill('Twin,2,')];

  await expect(load(rows.join('\r\n'))).rejects.toThrow('no peak "last"');
  await expect(load(rows.join('\r\n').replaceAll(',2', ',x'))).rejects.toMatchObject({ total: 600 });
  expect(await peaks.count()).toBe(0);

  await load([...rows, 'Last,3,'].join('\r\n'));
  const stored = await peaks.all();
  expect(new Set(stored.map(({ slug }) => slug)).size).toBe(602);
  expect(stored[0]).toMatchObject({ name: 'First', next: { name: 'Last' } });
  expect(await peaks.where('height', 2).count()).toBe(600);
  expect(readdirSync(join(folder, 'incoming'))).toEqual([]);
});

async function outcomeOf(read: () => unknown): Promise<unknown> {
  try {
    return await read();
  } catch (error) {
    return Object(error).problems ?? error;
  }
}

const cut = (text: string, size: number): string[] => text.match(RegExp(`[^]{1,${size}}`, 'gu')) ?? [];
const sizes = fc.integer({ min: 1, max: 9 });

test('a table read in pieces gives what it gives whole, errors and their lines included', async () => {
  const tables = fc.string({ unit: fc.constantFrom('a', 'é', '😀', ';', ';', '"', '\n', ' '), maxLength: 30 });
  const isSame = fc.asyncProperty(tables, sizes, async (rows, size) => {
    const text = `sep=;\nname;height\n${rows}`;
    const isName = (cell: string) => cell === 'name';
    const inPieces = async () => {
      const read = [];
      for await (const row of openCsv(() => cut(text, size), isName).rows()) read.push(row);
      return read;
    };
    expect(await outcomeOf(inPieces)).toEqual(await outcomeOf(() => parseCsv(text, isName).rows));
  });
  await fc.assert(isSame, { seed: 14, numRuns: 150 });
});

test('so does a list in JSON', async () => {
  const flaws = fc.constantFrom('', '\n"open\n', ',\n,', '\nnul\n');
  const isSame = fc.asyncProperty(fc.array(fc.jsonValue({ maxDepth: 2 })), flaws, sizes, async (items, flaw, size) => {
    const text = JSON.stringify(items, null, 1).replace(/\]$/, `${flaw}]`);
    const inPieces = () => [...(jsonItems(cut(text, size)) ?? [])];
    expect(await outcomeOf(inPieces)).toEqual(await outcomeOf(() => parseJson(text, 1)));
  });
  await fc.assert(isSame, { seed: 14, numRuns: 150 });
});
