import { defineAttributeType, type EntryLink, entrySlug, InvalidValue, type Key } from 'precast';

type Links = EntryLink | EntryLink[];

/** The largest id that every database holds. */
const LAST_ID = 2 ** 31 - 1;

const nameOf = (link: EntryLink): number | string => link.id ?? link.slug ?? '';

/** A build has no database, so whether the entry exists is checked when a link is stored or followed. */
function linkOf(input: unknown, { entity }: Key): EntryLink {
  const given = input as Partial<EntryLink>;
  const isOurs = typeof input === 'object' && (given.entity ?? entity) === entity;
  const name = isOurs ? (given.id ?? given.slug) : input;
  const text = typeof name === 'string' || typeof name === 'number' ? String(name).trim().normalize() : '';
  if (/^[1-9]\d*$/.test(text) && Number(text) <= LAST_ID) return { entity, id: Number(text) };
  const slug = entrySlug(text);
  if (/\D/.test(slug)) return { entity, slug };
  throw new InvalidValue(`must be the id or slug of an entry of ${entity}`, {
    key: 'entries.invalid',
    values: { entity },
  });
}

function parse(input: unknown, key: Key): Links | undefined {
  const links = [input]
    .flat()
    .flatMap((item) => (key.multiple && typeof item === 'string' ? item.split(',') : [item]))
    .filter((item) => item !== null && item !== undefined && (typeof item !== 'string' || item.trim() !== ''))
    .map((item) => linkOf(item, key));
  const distinct = [...new Map(links.map((link) => [nameOf(link), link])).values()];
  if (!key.multiple && distinct.length > 1) throw new InvalidValue('must be one entry', { key: 'entries.several' });
  return key.multiple && distinct.length > 0 ? distinct : distinct[0];
}

export const entry = defineAttributeType({
  name: 'entries.type',
  icon: '⛓',
  settings: {
    entity: { type: 'text', required: true },
    multiple: { type: 'boolean' },
    exclusive: { type: 'boolean', help: 'No two entries can link to the same one.' },
    onDelete: { type: 'select', options: ['clear', 'restrict', 'cascade'] },
  },
  validateKey({ entity, required, onDelete }, { entities }) {
    if (entity !== undefined && !entities.includes(entity)) {
      throw new InvalidValue(`there is no entity "${entity}". The site has: ${entities.join(', ') || 'none'}.`);
    }
    if (required && onDelete === 'clear') {
      throw new InvalidValue('a required link cannot be cleared. Set "onDelete" to restrict or cascade.');
    }
  },
  parse,
  load: parse,
  store: (value: Links) => (Array.isArray(value) ? value.map(nameOf) : nameOf(value)),
  display: (value: Links) =>
    [value]
      .flat()
      .map((link) => link.label ?? link.slug ?? `#${link.id}`)
      .join(', '),
});
