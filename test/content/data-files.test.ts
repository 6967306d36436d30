import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { readData } from '../../src/content/data-files.ts';
import { formatProblem, Report } from '../../src/diagnostics/problem.ts';
import { parseCsv } from '../../src/formats/csv.ts';
import { thrownBy } from '../support/problems.ts';

function read(files) {
  const root = mkdtempSync(join(tmpdir(), 'precast-data-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const names = Object.entries(files).map(([name, content]) => {
    const file = `content/_data/${name}`;
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), content);
    return file;
  });
  const report = new Report();
  return { data: readData(root, names, report), errors: report.errors.map(formatProblem).join('\n') };
}

test('data is nested by folder and base name', () => {
  const { data, errors } = read({
    'club.yaml': 'founded: 1921',
    'huts/alps.CSV': Buffer.from('\uFEFFname;zip\r\nHörnli;010\r\n', 'utf16le'),
    'huts/jura.tsv': 'name\tzip\n\t2',
    'constructor/a.json': '[1]',
    'v1.2.toml': 'a = 1',
  });
  expect(errors).toBe('');
  expect(data).toEqual({
    club: { founded: 1921 },
    huts: { alps: [{ name: 'Hörnli', zip: '010' }], jura: [{ name: '', zip: '2' }] },
    constructor: { a: [1] },
    'v1.2': { a: 1 },
  });
});

test('every broken file is reported, and a clash names both files', () => {
  const { errors } = read({ 'a.json': '1', 'a.yaml': '2', 'a/b.yaml': '3', 'b.json': '\n{', 'c.csv': 'x,x\n1,2' });
  expect(errors).toMatch(/_data\/a\.yaml .*_data\/a\.json/);
  expect(errors).toMatch(/_data\/a\/b\.yaml .*_data\/a\.json/);
  expect(errors).toMatch(/_data\/b\.json:2 /);
  expect(errors).toMatch(/_data\/c\.csv:1 .*"x" is repeated/);
});

test.each([
  ['name,km\nEiger,"1,5"', 2],
  ['name;km\nEiger;1,5\n', 2],
  ['name\tkm\nEiger\t1,5', 2],
  ['sep=|\nname|km\nEiger|1,5', 3],
  ['Our walks, 2024;\n;\nname;km\n\nEiger;1,5\n;', 5],
  ['Our walks\n\n name , km ,\nEiger, "1,5",', 4],
])('a table is found in %j', (text, line) => {
  expect(parseCsv(text)).toEqual({ header: ['name', 'km'], rows: [{ line, cells: ['Eiger', '1,5'] }] });
});

test('tables may be empty, one column wide, or short of cells', () => {
  expect(parseCsv('')).toEqual({ header: [], rows: [] });
  expect(parseCsv('name\nEiger; north\nMönch').rows.map(({ cells }) => cells)).toEqual([['Eiger; north'], ['Mönch']]);
  expect(parseCsv('a,b\n"1\n2",3\n4').rows).toEqual([
    { line: 2, cells: ['1\n2', '3'] },
    { line: 4, cells: ['4', ''] },
  ]);
});

test('a broken row is named', () => {
  expect(thrownBy(() => parseCsv('a,b\n1,2\n1,2,3'))).toMatch(/^f:3 .*column 3/);
  expect(thrownBy(() => parseCsv('a,b\n1,2\n"1,2\n3,4'))).toMatch(/^f:3 .*quote/);
});

test('whatever a CSV writer wrote is read back', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab,;\t"\n é') }).map((text) => text.trim());
  const rows = fc.array(fc.tuple(cell, cell, cell).filter((cells) => cells.some(Boolean)));
  const property = fc.property(rows, fc.constantFrom(',', ';', '\t'), (table, delimiter) => {
    const parsed = parseCsv(stringify([['x', 'y', 'z'], ...table], { delimiter }));
    expect([parsed.header, ...parsed.rows.map(({ cells }) => cells)]).toEqual([['x', 'y', 'z'], ...table]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
