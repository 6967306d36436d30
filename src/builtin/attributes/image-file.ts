import { defineAttributeType, html, InvalidValue, isStoredFile, isUpload, type StoredFile, type Upload } from 'precast';

type Value = StoredFile | Upload | string;

const nameOf = (value: Value): string => (typeof value === 'string' ? value : value.name);

/** Text is a path beside the content. In an entry it is the id of a pick, which storage checks. */
export const imageFile = defineAttributeType({
  name: 'attributes.types.image_file',
  icon: '▣',
  // SVG is left out because it can hold scripts.
  uploads: ['image/jpeg', 'image/png', 'image/apng', 'image/gif', 'image/webp', 'image/avif'],
  settings: {
    public: { type: 'boolean', help: 'Anyone can see what is uploaded.' },
    pick: { type: 'boolean', help: 'The form also offers the public images that are already stored.' },
  },
  parse(input): Value | undefined {
    // A form with a picker posts both controls under one name, and a new upload wins.
    const given: unknown[] = [input].flat().filter((item) => item !== '');
    const uploads = given.filter(isUpload);
    const [value, another] = uploads.length > 0 ? uploads : given;
    if (another === undefined) {
      if (value === undefined || isUpload(value) || isStoredFile(value)) return value;
      if (typeof value === 'string' || Number.isInteger(value)) return String(value).trim();
    }
    throw new InvalidValue('must be one image file', { key: 'attributes.image.invalid' });
  },
  display: (value: Value) =>
    isStoredFile(value) && value.url ? html`<a href="${value.url}">${value.name}</a>` : nameOf(value),
  text: nameOf,
  input: (value: Value) => (isStoredFile(value) ? String(value.id) : nameOf(value)),
  columns: (value: Value) => ({ '': isStoredFile(value) ? value.id : nameOf(value) }),
  filter(query, input, { handle }) {
    if (input === 'yes') return query.where(handle, '!=', null);
    return input === 'no' ? query.where(handle, null) : query;
  },
});
