import { expect, test } from 'vitest';
import { testStorage } from '../test-storage.ts';

const name = { type: 'text' };
const link = (settings = {}) => ({ type: 'entry', entity: 'peak', ...settings });

async function linked(settings) {
  const made = testStorage({ peak: { slug: 'name' }, others: { trip: { fields: { name, peak: link(settings) } } } });
  for (const name of ['Eiger', 'Dom']) await made.peaks.create({ name });
  return { ...made, trips: made.query('trip') };
}

test('an association takes an id, a slug or an entry, and gives the entry with its label', async () => {
  const { peaks, trips, calls } = await linked({ multiple: true });
  await trips.create({ peak: ['', '2', 'eiger', await peaks.get(2)] });

  expect((await trips.where('peak', 'eiger').first()).peak).toMatchObject([{ label: 'Dom' }, { name: 'Eiger' }]);
  expect(await trips.check({ peak: 3 })).toEqual([{ field: 'peak', message: expect.stringContaining('no peak "3"') }]);
  calls.length = 0;
  await trips.all();
  expect(calls).toContain('entries:peak');
  await peaks.delete(2);
  expect(await trips.first()).toMatchObject({ peak: [{ id: 1 }], revision: 2 });
});

test('an exclusive association has each entry once, also when two ask at once', async () => {
  const { trips } = await linked({ exclusive: true });
  const results = await Promise.allSettled([trips.create({ peak: 1 }), trips.create({ peak: 1 })]);

  expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect(await trips.update(3, { peak: 1 })).toMatchObject({ peak: { id: 1 } });
});

test('a required association restricts deletion, and a cascade goes with its last link', async () => {
  const restricted = await linked({ required: true });
  await restricted.trips.create({ name: 'North face', peak: 1 });
  await expect(restricted.peaks.delete(1)).rejects.toThrow(/"Eiger" cannot be deleted .* "North face"/);

  const { peaks, trips, calls } = await linked({ onDelete: 'cascade', multiple: true });
  await trips.create({ peak: [1, 2] });
  await peaks.delete(1);
  expect(await trips.count()).toBe(1);
  await peaks.delete(2);
  expect(await trips.count()).toBe(0);
  expect(calls.filter((call) => call === 'entry:deleted')).toHaveLength(3);
});

test('slugs are unique and stable, and labels follow their pattern', async () => {
  const { peaks, storage } = testStorage({ peak: { slug: 'name', label: '{name} ({height} m)' } });
  for (const name of ['Mönch', 'monch', '富士山', '4000', '!']) await peaks.create({ name });
  const renamed = await peaks.update(1, { name: 'Monk', height: 4107 });

  expect((await peaks.all()).map(({ slug }) => slug)).toEqual(['monch', 'monch-2', '富士山', 'peak-4000', 'peak']);
  expect(storage.model.entities.get('peak').labelOf(renamed)).toBe('Monk (4107 m)');
});

test('a stale revision is refused, and spam is kept apart', async () => {
  const { peaks } = testStorage();
  await peaks.create({ name: 'Eiger' }, { spam: true });
  expect([await peaks.where('name', 'Eiger').count(), await peaks.spam().count()]).toEqual([0, 1]);
  await peaks.spam().update(1, {}, { spam: false, revision: '1' });

  await expect(peaks.update(1, { name: 'Ogre' }, { revision: 1 })).rejects.toThrow('Someone else changed');
  expect(await peaks.where('name', 'Eiger').count()).toBe(1);
});

test('keywords ignore case and accents, and look only in what is indexed', async () => {
  const { peaks } = testStorage({ fields: { name, notes: { ...name, indexed: true }, secret: name } });
  await peaks.create({ name: 'Mönch', notes: '100% 富士山', secret: 'hidden' });
  const counts = ['MONCH 富士', '100%', '1_0', 'hidden', '"', '\0', ' '].map((text) => peaks.keywords(text).count());

  expect(await Promise.all(counts)).toEqual([1, 1, 0, 0, 0, 0, 1]);
  expect(await peaks.keywords('hidden', ['secret']).count()).toBe(1);
});

test('pages of a sorted list agree with the whole list, whether few entries match or many', async () => {
  const { folder, storage } = testStorage();
  const rows = Array.from({ length: 1050 }, (_, rank) => {
    const data = JSON.stringify({ rank, height: rank % 10 ? (rank * 37) % 1051 : undefined });
    return { entity: 'peak', data, created_at: 0, updated_at: 0 };
  });
  await storage.open();
  // In one statement, which is much quicker. Opening the storage with other fields then indexes them.
  await storage.db.insertInto('precast_entries').values(rows).execute();
  const { peaks } = testStorage({ folder, fields: { rank: { type: 'number' }, height: { type: 'number' } } });
  const all = await peaks.all();
  for (const least of [20, 900]) {
    const expected = all
      .filter(({ rank }) => rank >= least)
      .sort((a, b) => (b.height ?? -1) - (a.height ?? -1) || b.id - a.id);
    const query = peaks.where('rank', '>=', least).sortBy('height', 'desc');
    const pages = await Promise.all(Array.from({ length: 21 }, (_, page) => query.paginate(50, page + 1)));
    expect(pages.flatMap(({ items }) => items)).toEqual(expected);
    expect(pages[0].total).toBe(expected.length);
  }
  expect(await peaks.where('rank', '>', 5).where('rank', '<', 1040).sortBy('rank', 'desc').first()).toMatchObject({
    rank: 1039,
  });
});

test('a renamed and retyped field keeps its values, and is indexed anew', async () => {
  const { peaks, folder } = testStorage({ fields: { name, metres: name } });
  await peaks.create({ name: 'Eiger', metres: '3967' });
  const later = testStorage({
    folder,
    fields: { name, height: { type: 'number', was: 'metres' } },
    peak: { slug: 'name' },
  });

  expect(await later.peaks.where('height', '>', 900).all()).toMatchObject([{ height: 3967, slug: 'eiger' }]);
});

test('a type that values do not fit is refused, also after the field was away', async () => {
  const { peaks, folder } = testStorage({ fields: { name, height: name } });
  for (const height of ['3967', 'very high']) await peaks.create({ height });
  await testStorage({ folder, fields: { name } }).storage.open();

  const opening = testStorage({ folder, fields: { name, height: { type: 'number' } } }).storage.open();
  await expect(opening).rejects.toThrow('entry 2: height: "very high" must be a number');
  expect((await peaks.all()).map(({ height }) => height)).toEqual(['3967', 'very high']);
});

test('mistakes in a declaration are named', () => {
  const fields = { name, title: { ...name, was: 'name' }, next: link({ entity: 'paek' }) };
  const { problems } = testStorage({ fields, peak: { label: 'nmae', slug: 'nothing' } });

  expect(problems.join('\n')).toMatch(
    /no entity "paek".*"slug" names.*Did you mean "name".*belong to the field "name"/s,
  );
});
