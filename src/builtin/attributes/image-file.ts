import { defineAttributeType, InvalidValue, isStoredFile, isUpload, type StoredFile } from 'precast';

export const imageFile = defineAttributeType({
  name: 'Image',
  // SVG is left out because it can hold scripts.
  uploads: ['image/jpeg', 'image/png', 'image/apng', 'image/gif', 'image/webp', 'image/avif', 'image/heic'],
  parse(input) {
    if (typeof input === 'string' || isUpload(input) || isStoredFile(input)) return input;
    throw new InvalidValue('must be one image file');
  },
  display: (value: StoredFile | string) => (typeof value === 'string' ? value : value.name),
});
