import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { GIF, testStorage, upload } from '../test-storage.ts';
import { movable } from './movable.ts';

const RISKY = ['=1+1', ' +1', '-1', '@SUM(A1)', '\tx', "'=1"];
const fields = {
  name: { type: 'text', required: true },
  height: { type: 'number', name: 'Height in m' },
  day: { type: 'date_time', mode: 'date' },
  seasons: { type: 'select', options: ['summer', 'winter'], multiple: true, default: ['summer'] },
  office: { type: 'address' },
  next: { type: 'entry', entity: 'peak' },
};

test('JSON has every entry once, however many batches that takes', async () => {
  const { load, save } = await movable();
  expect(await save('json')).toBe('[]\n');
  await load(['name', ...Array.from({ length: 1001 }, (_, index) => `Peak ${index}`)].join('\n'));
  const entries = JSON.parse(await save('json'));

  expect(entries).toHaveLength(1001);
  expect(entries.at(-1)).toMatchObject({ id: 1001, name: 'Peak 1000', height: null, climbed: false, photo: null });
});

test('no CSV cell runs as a formula, and files stay with their entries', async () => {
  const { peaks, load, save } = await movable();
  for (const name of [...RISKY, 'a,"b"\n🏔']) await peaks.create({ name, height: -5, photo: upload('=a.gif', GIF) });
  const csv = await save('csv');
  const rows = parse(csv, { columns: true });

  expect(rows.map((row) => row.name)).toEqual([...RISKY.map((name) => `'${name}`), 'a,"b"\n🏔']);
  expect(rows[0]).toMatchObject({
    height: '-5',
    photo: "'=a.gif",
    'photo.location': expect.stringMatching(/^uploads/),
  });
  expect(await load(csv)).toMatchObject({ unchanged: 7 });
  expect(await load(await save('json'))).toMatchObject({ unchanged: 7 });
  await expect((await movable()).load(csv)).rejects.toThrow('is not a file in this storage');
});

test.each(['json', 'csv'])('an export as %s imports again unchanged, here or in an empty site', async (format) => {
  const [here, there] = [
    await movable({ fields, peak: { slug: 'name' } }),
    await movable({ fields, peak: { slug: 'name' } }),
  ];
  for (const name of [...RISKY, ' <script>;"b"\r\n🏔 ', '[1]', '007']) await here.peaks.create({ name, height: 4.478 });
  await here.peaks.delete(2);
  await here.peaks.update(1, { name: 'Renamed', next: 5, day: '2025-04-03', office: { city: 'Bern', country: 'CH' } });
  await here.peaks.create({ name: 'Pills', seasons: ['summer', 'winter'] }, { spam: true });
  const file = await here.save(format);

  expect(await here.load(file)).toMatchObject({ added: 0, updated: 0, unchanged: 9, renumbered: 0 });
  expect(await there.load(file)).toMatchObject({ added: 9 });
  expect([await here.save(format), await there.save(format)]).toEqual([file, file]);
  expect(await there.peaks.where('next', 5).first()).toMatchObject({ name: 'Renamed', next: { id: 5 } });
  expect(await here.load(file.replace('Renamed', 'Edited'))).toMatchObject({ added: 0, updated: 1 });
});

test('an id from another table overwrites nothing', async () => {
  const { peaks, load } = await movable();
  await peaks.create({ name: 'Eiger' });
  await load('ID,Name\n1,Dom');

  expect(await load('id,name,createdAt\n1,Rigi,2020-01-01')).toMatchObject({ added: 1, renumbered: 1 });
  expect((await peaks.all()).map(({ name }) => name)).toEqual(['Eiger', 'Dom', 'Rigi']);
});

test('CSV from a spreadsheet imports like a clean file', async () => {
  const { peaks, load } = await movable({ fields });
  const clean = 'name,height,day,seasons\nMönch – Süd,4107.5,2025-04-13,"summer, winter"\n';
  const excel =
    'Our peaks;;;\r\n;;;\r\nNAME;Height in m;Day;Seasons\r\n;;;\r\nMönch – Süd;4.107,5;13.04.2025;summer, winter\r\n';
  const files = [
    clean,
    `\uFEFF${clean}`,
    excel,
    Buffer.from(`\uFEFF${clean.replaceAll(',', '\t').replace('\t w', ', w')}`, 'utf16le'),
  ];
  for (const file of [...files, Buffer.from(excel.replace('–', '\x96'), 'latin1')]) await load(file);
  const values = (await peaks.all()).map(({ name, height, day, seasons }) => [
    name,
    height,
    day.toISOString(),
    seasons,
  ]);

  expect(values).toEqual(Array(5).fill(['Mönch – Süd', 4107.5, '2025-04-12T22:00:00.000Z', ['summer', 'winter']]));
});

test('checkboxes are read in the language of the spreadsheet, below a title of two cells', async () => {
  const { peaks, load } = await movable();
  await load('Peaks;;\nExported;2025-01-31;\n;;\nName;Height;Climbed\nA;1;WAHR\nB;2;FAUX\nC;3;x\nD;4;');

  expect((await peaks.all()).map(({ climbed }) => climbed)).toEqual([true, false, true, false]);
  await expect(load('name,climbed\nA,perhaps')).rejects.toThrow('"perhaps" must be true or false');
  await expect(load('name,height\nA,1\n\nB,2,stray\nC,3')).rejects.toThrow('"stray" is in column 3');
});

test('the header is the row that names the fields, whatever is above it', async () => {
  const { peaks, load } = await movable();
  const titles = ['Peaks, by height, 2025', 'Exported;2025-01-31', 'Name', 'Club;Peaks;2025\nHeight;in metres'];
  for (const title of titles) await load(`${title}\nName;Height\nEiger;3967`);

  expect(await peaks.all()).toMatchObject(titles.map(() => ({ name: 'Eiger', height: 3967 })));
  await expect(load('// peaks\n[{ "name": "Eiger" }]')).rejects.toThrow('invalid JSON');
});

test('a link can be written as the name that its slug was made from', async () => {
  const { peaks, load } = await movable({ fields, peak: { slug: 'name' } });
  await load('name,next\nMönch,Piz Palü\nPiz Palü,Mönch');

  expect((await peaks.all()).map(({ next }) => next.name)).toEqual(['Piz Palü', 'Mönch']);
});

test('spam is exported last and marked, or left out', async () => {
  const { peaks, save } = await movable();
  await peaks.create({ name: 'Pills' }, { spam: true });
  await peaks.create({ name: 'Eiger' });

  expect(JSON.parse(await save('json'))).toMatchObject([
    { name: 'Eiger', spam: false },
    { name: 'Pills', spam: true },
  ]);
  expect(JSON.parse(await save('json', { spam: false }))).toMatchObject([{ name: 'Eiger' }]);
});

test('every bad row is named, and none is stored', async () => {
  const { peaks, load } = await movable({ fields });

  await expect(load('name;height;day\nGood;1;\n;4,478;03/04/2025')).rejects.toMatchObject({
    problems: [
      { line: 3, message: 'name is required' },
      { line: 3, message: expect.stringContaining('"4,478" is ambiguous') },
      { line: 3, message: expect.stringContaining('day: "03/04/2025"') },
    ],
  });
  await expect(load('[{ "name": "Good" }, { "name": "Lost", "next": 9 }]')).rejects.toThrow(/entry 2: .*no peak "9"/);
  await expect(load('name,hieght\nEiger,1')).rejects.toThrow('Did you mean "height"?');
  expect(await peaks.count()).toBe(0);
});

test('the values of a removed field are exported', async () => {
  const { peaks, folder } = testStorage();
  await peaks.create({ name: 'Eiger', height: 3967 });
  const { load, save } = await movable({ folder, fields: { name: { type: 'text' } } });

  expect(JSON.parse(await save('json'))).toMatchObject([{ name: 'Eiger', height: 3967 }]);
  expect(await load(await save('csv'))).toMatchObject({ unchanged: 1 });
});
