import { expect, test } from 'vitest';
import { modelOf } from '../../fields/model-of.ts';
import { topicTrees } from './values-of.ts';

function declare(field: object, category = 'page') {
  const { model, problems } = modelOf({
    handle: 'club',
    definition: { topicTrees, attributeKeys: { [category]: { x: field } } },
  });
  return { model, problems, key: model.category(category)[0] };
}

const seasons = { type: 'select', options: { s: 'Summer', w: 'Winter' } };
const places = { type: 'topics', tree: 'places' };

test.each([
  [{ type: 'rating' }, 0, 0, '0/5'],
  [{ type: 'date_time', mode: 'date' }, 'March 5, 2024', '2024-03-05', 'March 5, 2024'],
  [{ type: 'date_time', resolution: 900 }, '2024-07-05 09:44', '2024-07-05T07:30:00.000Z', 'July 5, 2024 at 9:30 AM'],
  [{ type: 'date_time', mode: 'text' }, 'late summer', 'late summer', 'late summer'],
  [{ type: 'telephone' }, '０３－１２３４－５６７８', '０３－１２３４－５６７８', '０３－１２３４－５６７８'],
  [{ type: 'textarea', mode: 'rich_text' }, '<p>a<script>b()</script></p>c', '<p>a<script>b()</script></p>c', 'a c'],
  [seasons, 'winter', 'w', 'Winter'],
  [{ ...seasons, multiple: true }, 'w, s', ['s', 'w'], 'Summer, Winter'],
  [{ ...seasons, allowOther: true }, ['s', 'Monsoon'], 'Monsoon', 'Monsoon'],
  [{ type: 'select', options: [2023, 2024] }, 2024, '2024', '2024'],
  [places, 'valais', 'Alps/Valais', 'Valais'],
  [{ type: 'page_selector' }, 'a/%C3%BCber', '/a/über/', '/a/über/'],
  [
    { type: 'address', defaultCountry: 'ch' },
    { lines: ['Weg 1'], postal_code: 3000, city: 'Bern' },
    { line1: 'Weg 1', postalCode: '3000', city: 'Bern', country: 'CH' },
    'Weg 1, 3000 Bern, Switzerland',
  ],
  [
    { type: 'address' },
    { street: '1 Main St', state: 'MA', zip: '02134', country: 'U.S.A.' },
    { line1: '1 Main St', region: 'MA', postalCode: '02134', country: 'US' },
    '1 Main St, MA 02134, United States',
  ],
  [{ type: 'address' }, { country: "cote d'ivoire" }, { country: 'CI' }, 'Côte d’Ivoire'],
  [{ type: 'number' }, '－１２．５', -12.5, '-12.5'],
  [{ type: 'textarea', mode: 'plain' }, '<b>', '<b>', '<b>'],
  [{ type: 'page_selector' }, 'about.md', '/about/', '/about/'],
  [{ type: 'page_selector' }, 'content/blog/_index.md', '/blog/', '/blog/'],
  [{ type: 'address', defaultCountry: 'CH' }, { line1: '', country: 'CH' }, null, ''],
  [{ type: 'social_links' }, { Club: 'https://a.ch' }, [{ service: 'Club', url: 'https://a.ch' }], 'Club https://a.ch'],
])('%j stores %j as %j', (field, input, stored, text) => {
  const { model, key, problems } = declare(field);
  const value = key.parse(input);

  expect(problems).toEqual([]);
  expect(model.store(key, value)).toEqual(stored);
  expect(key.text(model.load(key, stored)).replace(/\s/g, ' ')).toBe(text);
});

test.each([
  [{ type: 'rating' }, 6, 'must be 5 or less'],
  [{ type: 'date_time' }, '2024-02-30', 'does not exist'],
  [{ type: 'date_time' }, '03/04/2025', /^is ambiguous.*2025-04-03 or 2025-03-04/],
  [{ type: 'telephone' }, 'call me', 'must be a telephone number'],
  [{ type: 'url' }, ' JavaScript:alert(1)', 'starts with https://'],
  [{ type: 'url' }, 'java\nscript://https://a.ch', 'starts with https://'],
  [{ type: 'social_links' }, [{ service: 'a', url: 'javascript:alert(1)' }], 'starts with https://'],
  [{ type: 'address', countries: ['CH', 'LI'] }, { city: 'Lyon', country: 'France' }, 'countries: CH, LI'],
  [{ type: 'address' }, { town: 'Bern' }, 'only these parts, not "town"'],
  [{ type: 'address' }, { street: 'Weg 1', line1: 'Weg 2' }, 'line1 twice'],
  [{ type: 'number' }, '10²', 'must be a number'],
  [{ type: 'number' }, '1,5', 'written like 1234.5'],
  [seasons, 'spring', 'must be one of s, w'],
  [seasons, ['s', 'w'], 'must be one value'],
  [{ ...seasons, multiple: true, required: true }, [''], 'is required'],
  [{ ...places, path: '/Alps' }, 'Jura', 'must be below Alps'],
  [{ type: 'page_selector' }, 'https://example.org/', 'a page of this site'],
])('%j refuses %j', (field, input, message) => {
  expect(() => declare(field).key.parse(input)).toThrow(message);
});

test.each([
  [{ type: 'number', min: 2, max: 1 }, 'min: 2 must not be above max, 1'],
  [{ type: 'select' }, 'has nothing to choose'],
  [{ ...seasons, order: 'random' }, 'order: "random" must be one of given, alphabetical, popularity'],
  [{ ...seasons, default: 'spring' }, 'default: "spring" must be one of s, w'],
  [{ type: 'topics', tree: 'palces' }, 'no topic tree "palces"'],
  [{ ...places, path: 'Andes' }, 'must be a category of the tree "places": Alps'],
  [{ type: 'address', defaultCountry: 'FR', countries: ['CH'] }, 'must be one of its countries: CH'],
  [{ type: 'date' }, 'Did you mean { type: date_time, mode: date }?'],
  [{ type: 'choices' }, 'only for these categories: setting'],
  [{ type: 'text', showOnProfile: true }, 'unknown setting "showOnProfile"'],
])('the key %j is refused under the name of its plugin', (field, message) => {
  const { problems } = declare(field);

  expect(problems).toEqual([expect.stringContaining(message)]);
  expect(problems[0]).toContain('page attribute "x" (plugin "club")');
});

test('a user key has the profile flags', () => {
  const { key } = declare({ type: 'text', showOnProfile: true, requiredAtRegistration: true }, 'user');

  expect(key).toMatchObject({ showOnProfile: true, showInMemberList: false, requiredAtRegistration: true });
});

test('only a new entry gets the time for an empty date', () => {
  const { model, key } = declare({ type: 'date_time', nowIfEmpty: true });

  expect(key.parse('')).toBeUndefined();
  expect(model.blank(key)).toBeInstanceOf(Date);
});

test('others can add to a set, and rename or remove it unless it is locked', () => {
  const page = { a: { type: 'text' }, b: { type: 'text' } };
  const sets = { seo: { name: 'SEO', keys: ['b'], locked: true }, old: {}, route: {} };
  const club = { handle: 'club', definition: { attributeKeys: { page }, attributeSets: { page: sets } } };
  const changed = (page: object) => modelOf(club, { handle: 'site', definition: { attributeSets: { page } } });

  expect(changed({ seo: { keys: ['a'] }, old: false, route: { name: 'Way' } }).model.sets.get('page')).toMatchObject([
    { name: 'SEO', owner: 'club', keys: [{ handle: 'b' }, { handle: 'a' }] },
    { name: 'Way' },
  ]);
  expect(changed({ seo: false }).problems).toEqual([expect.stringContaining('cannot be removed')]);
  expect(changed({ seo: { name: 'Mine' } }).problems).toEqual([expect.stringContaining('cannot be renamed')]);
  expect(changed({ route: { keys: ['c'] } }).problems).toEqual([expect.stringContaining('unknown key "c"')]);
});
