import { expect, test } from 'vitest';
import type { EntryQuery } from '../../../src/index.ts';
import { GIF, testStorage, upload } from '../test-storage.ts';

async function somePeaks(): Promise<EntryQuery> {
  const { peaks } = testStorage();
  await peaks.create({ name: 'eiger', height: '3967', climbed: 'on' });
  await peaks.create({ name: 'Dom', height: 4545 });
  await peaks.create({ name: 'Älpli 100%' });
  await peaks.create({ name: 'Zero', height: 0 });
  return peaks;
}

const names = async (query: EntryQuery): Promise<string> => (await query.all()).map((peak) => peak.name[0]).join('');

test('an entry is created, changed and deleted, and each step is announced', async () => {
  const { peaks, calls } = testStorage();
  const entry = await peaks.create({ name: 'Eiger', height: '3967', id: 99, extra: 'x' });
  const dates = { createdAt: expect.any(Date), updatedAt: expect.any(Date) };

  expect(entry).toEqual({
    id: 1,
    entity: 'peak',
    name: 'Eiger',
    height: 3967,
    climbed: false,
    revision: 1,
    spam: false,
    ...dates,
  });
  expect(await peaks.update('1', { height: null })).toMatchObject({ name: 'Eiger', height: undefined });
  expect([await peaks.delete(1), await peaks.delete(1)]).toEqual([true, false]);
  expect(calls).toEqual(['write', 'entry:created', 'write', 'entry:updated', 'write', 'entry:deleted', 'write']);
  expect((await peaks.create({ name: 'Dom' })).id).toBe(2);
});

test('filters compare by type, and a value that makes no sense matches nothing', async () => {
  const peaks = await somePeaks();

  expect(await names(peaks.where('height', '>', '4000'))).toBe('D');
  expect(await names(peaks.where('height', '<=', 3967).where('climbed', false))).toBe('Z');
  expect(await names(peaks.where('height', 'in', [0, 4545]))).toBe('DZ');
  expect(await names(peaks.where('height', '!=', 0))).toBe('eDÄ');
  expect(await names(peaks.where('height', null))).toBe('Ä');
  expect(await names(peaks.where('name', 'dom'))).toBe('');
  expect(await names(peaks.where('name', 'contains', 'äLP'))).toBe('Ä');
  expect(await names(peaks.where('name', 'contains', '%'))).toBe('Ä');
  expect(await names(peaks.where('createdAt', '<=', new Date()))).toBe('eDÄZ');
  for (const junk of ['abc', 'Dom\0', {}, []]) {
    expect(await names(peaks.where('height', '>', junk))).toBe('');
    expect(await names(peaks.where('name', junk))).toBe('');
  }
  expect(() => peaks.where('hieght', 1)).toThrow('Did you mean "height"?');
});

test('sorting ignores case and accents, and puts missing values last', async () => {
  const peaks = await somePeaks();

  expect(await names(peaks.sortBy('name'))).toBe('ÄDeZ');
  expect(await names(peaks.sortBy('height'))).toBe('ZeDÄ');
  expect(await names(peaks.sortBy('height', 'desc'))).toBe('DeZÄ');
  expect(await names(peaks.sortBy('climbed').sortBy('name', 'desc').offset(1))).toBe('DÄe');
});

test('ids and page numbers can come straight from a URL', async () => {
  const peaks = await somePeaks();

  expect(await peaks.paginate(3, '2')).toMatchObject({ items: [{ name: 'Zero' }], page: 2, pageCount: 2, total: 4 });
  expect((await peaks.paginate(3, 9)).items).toEqual([]);
  expect(await peaks.where('climbed', true).get(2)).toBeUndefined();
  for (const junk of ['-1', 'abc', '1e99', '1.0', '99999999999999999999', '', undefined]) {
    expect(await peaks.get(junk)).toBeUndefined();
    expect(await peaks.delete(junk)).toBe(false);
    expect((await peaks.paginate(3, junk)).page).toBe(1);
  }
});

test('the values of a field that was removed survive an update', async () => {
  const { peaks, folder } = testStorage();
  await peaks.create({ name: 'Eiger', height: 3967 });
  await testStorage({ folder, fields: { name: { type: 'text' } } }).peaks.update(1, { name: 'Ogre', height: 1 });

  expect(await peaks.where('height', 3967).first()).toMatchObject({ name: 'Ogre', height: 3967 });
});

test('an upload is typed by its content and kept under a generated name', async () => {
  const { peaks, files } = testStorage();
  const { photo } = await peaks.create({ name: 'Eiger', photo: upload('照片 1.png', GIF) });

  expect(photo).toMatchObject({
    name: '照片 1.png',
    type: 'image/gif',
    location: expect.stringMatching(/^uploads\/\w+\.gif$/),
  });
  expect(await files.get(String(photo.id))).toEqual(photo);
  expect(Buffer.from(await new Response(await files.read({ ...photo, location: 'precast.db' })).arrayBuffer())).toEqual(
    GIF,
  );
  expect((await peaks.update(1, { name: 'Ogre' }))?.photo).toEqual(photo);
  expect((await peaks.create({ name: 'Copy', photo })).photo).toEqual(photo);
});

test('a refused entry reports everything at once and leaves no file', async () => {
  const { peaks, uploads } = testStorage();

  await expect(peaks.create({ height: 'x', photo: upload('a.png', '<script>') })).rejects.toMatchObject({
    errors: [{ field: 'name', message: 'Name is required' }, { field: 'height' }, { field: 'photo' }],
  });
  await expect(peaks.create({ photo: upload('a.gif', GIF) })).rejects.toThrow('Name is required');
  await expect(peaks.create({ name: 'a', photo: upload('a\0.gif', GIF) })).rejects.toThrow(
    'Photo must not contain a NUL',
  );
  expect(await peaks.update(7, { photo: upload('a.gif', GIF) })).toBeUndefined();
  expect(uploads()).toEqual([]);
});

test('posted fields cannot pass for a file', async () => {
  const { peaks } = testStorage();
  const real = upload('a.gif', GIF);
  const { photo } = await peaks.create({ name: 'Eiger', photo: real });

  for (const fake of [{ ...real }, { ...photo }, real.path, photo.id, String(photo.id)]) {
    await expect(peaks.create({ name: 'Fake', photo: fake })).rejects.toMatchObject({ errors: [{ field: 'photo' }] });
  }
});
