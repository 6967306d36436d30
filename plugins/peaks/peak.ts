import type { EntityDefinition } from 'precast';

export const peak: EntityDefinition = {
  name: 'Peak',
  slug: 'name',
  fields: {
    name: { type: 'text', required: true, maxLength: 80, indexed: true },
    height: { type: 'number', name: 'Height in metres', min: 1, max: 8849, step: 1, searchable: true },
    grade: { type: 'grade' },
    year: { type: 'number', name: 'Year climbed', min: 1900, max: 2100, step: 1 },
  },
};
