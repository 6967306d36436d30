import { expect, test } from 'vitest';
import { GIF, testStorage, upload } from '../test-storage.ts';

const fields = { name: { type: 'text' }, photo: { type: 'image_file' } };
const hutsNear = (entity: string) => ({ hut: { fields: { near: { type: 'entry', entity } } } });

async function withSummits(others = {}) {
  const before = testStorage({ others: { summit: { fields, slug: 'name' }, ...others } });
  const eiger = await before.query('summit').create({ name: 'Eiger', photo: upload('north.gif', GIF) });
  return { before, eiger, folder: before.folder };
}

test('"was" brings entries over with their ids, files, index and links, and a taken slug is made anew', async () => {
  const { before, eiger, folder } = await withSummits(hutsNear('summit'));
  await before.query('hut').create({ near: eiger.id });
  const unslugged = testStorage({
    folder,
    peak: { slug: 'name' },
    others: { summit: { fields }, ...hutsNear('summit') },
  });
  await unslugged.peaks.create({ name: 'Eiger' });

  const after = testStorage({ folder, peak: { was: 'summit', slug: 'name' }, others: hutsNear('peak') });
  expect(await after.peaks.where('name', 'Eiger').all()).toMatchObject([
    { id: eiger.id, slug: 'eiger-2', photo: { name: 'north.gif' } },
    { slug: 'eiger' },
  ]);
  expect(await after.query('hut').all()).toMatchObject([{ near: { id: eiger.id, entity: 'peak' } }]);
  expect(await after.storage.undeclaredEntities()).toEqual([]);
});

test('what an older build stores after the move is brought over at the next start', async () => {
  const { before, folder } = await withSummits();
  await testStorage({ folder, peak: { was: 'summit' } }).storage.open();
  await before.query('summit').create({ name: 'Late' });
  expect(await testStorage({ folder, peak: { was: 'summit' } }).peaks.count()).toBe(2);
});

test('entries that nothing declares are counted and exported, with their files', async () => {
  const { folder } = await withSummits({ unused: { fields } });
  const undeclared = await testStorage({ folder }).storage.undeclaredEntities();
  expect(undeclared).toMatchObject([{ handle: 'summit', count: 1 }]);
  expect(await new Response(await undeclared[0]?.export('json')).json()).toMatchObject([
    { name: 'Eiger', slug: 'eiger', photo: { name: 'north.gif', location: expect.stringMatching(/^uploads\//) } },
  ]);
});

test.for(['user', 'peak', 'hut'])('"was" cannot take what is stored as "%s"', (was) => {
  const { problems } = testStorage({ peak: { was }, others: { hut: { fields } } });
  expect(JSON.stringify(problems)).toContain('Remove this');
});
