import fc from 'fast-check';

export const topicTrees = { places: ['Jura', { Alps: ['Valais', 'Bernese Oberland'] }] };

const TOPICS = ['Jura', 'Alps', 'Alps/Valais', 'Alps/Bernese Oberland'];
const SEASONS = ['summer', 'a, b', '"<&>"', '0'];

const line = fc
  .oneof(fc.string({ unit: 'grapheme', maxLength: 12 }), fc.string(), fc.constantFrom('=1+1', "'a", '[1]', 'null', '0'))
  .map((text) => text.normalize().replace(/\s+/g, ' ').trim())
  .filter(Boolean);
const word = fc.stringMatching(/^[a-z][a-z0-9]{0,8}$/);
const link = fc.oneof(fc.webUrl({ withQueryParameters: true }), fc.constant('https://例子.中国/路径'));
const moment = fc.oneof(
  fc.date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true }),
  // The second 02:30 of that night in Zurich.
  fc.constant(new Date('2024-10-27T01:30:00Z')),
);
const some = (items: string[]) => fc.subarray(items, { minLength: 1 });

/** A field of each type and mode, with its stored forms. */
export const cases: Record<string, [field: object, stored: fc.Arbitrary<unknown>]> = {
  text: [{ type: 'text' }, line],
  plain: [{ type: 'textarea' }, fc.tuple(line, line).map(([a, b]) => `\n${a}\n\n${b} `)],
  rich: [{ type: 'textarea', mode: 'rich_text' }, line.map((text) => `</textarea><script>${text}</script>`)],
  number: [{ type: 'number' }, fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value || 0)],
  rating: [{ type: 'rating', step: 0.5 }, fc.nat(10).map((halves) => halves / 2)],
  boolean: [{ type: 'boolean', checked: true, checkboxLabel: 'Yes, please' }, fc.boolean()],
  day: [{ type: 'date_time', mode: 'date' }, moment.map((date) => date.toISOString().slice(0, 10))],
  time: [{ type: 'date_time' }, moment.map((date) => date.toISOString().replace(/\.\d+/, '.000'))],
  when: [{ type: 'date_time', mode: 'text' }, line],
  email: [{ type: 'email' }, fc.oneof(fc.emailAddress(), fc.constant('jürg@例子.中国'))],
  telephone: [{ type: 'telephone' }, fc.stringMatching(/^\+\d{2} \(0\)\d{2}[ -]\d{5}( x\d)?$/)],
  url: [{ type: 'url' }, link],
  address: [
    { type: 'address' },
    fc.record(
      { line1: line, line3: line, city: line, postalCode: line, country: fc.constantFrom('CH', 'NO', 'US') },
      { requiredKeys: ['city'], noNullPrototype: true },
    ),
  ],
  menu: [{ type: 'select', options: SEASONS }, fc.constantFrom(...SEASONS)],
  radios: [{ type: 'select', options: SEASONS, control: 'list', allowOther: true }, fc.oneof(fc.constant('0'), word)],
  boxes: [{ type: 'select', options: SEASONS, multiple: true, order: 'alphabetical' }, some(SEASONS)],
  others: [
    { type: 'select', options: SEASONS, multiple: true, control: 'menu', allowOther: true, order: 'popularity' },
    fc.tuple(some(SEASONS), word).map(([options, other]) => [...options, `${other}, too`]),
  ],
  topic: [{ type: 'topics', tree: 'places', path: 'Alps' }, fc.constantFrom(...TOPICS.slice(2))],
  topics: [{ type: 'topics', tree: 'places', multiple: true }, some(TOPICS)],
  page: [{ type: 'page_selector' }, fc.constantFrom('/', '/über/')],
  links: [
    { type: 'social_links' },
    fc.array(fc.record({ service: line, url: link }, { noNullPrototype: true }), { minLength: 1, maxLength: 3 }),
  ],
  peak: [{ type: 'entry', entity: 'peak' }, fc.constantFrom(1, 2)],
  hut: [
    { type: 'hut_location', control: 'radio', indexed: true, searchable: true },
    fc.record(
      { location: fc.constantFrom('lakeside', 'glacier-view'), label: word },
      { requiredKeys: ['location'], noNullPrototype: true },
    ),
  ],
};
