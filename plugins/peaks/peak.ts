import type { EntityDefinition } from 'precast';

export const peak: EntityDefinition = {
  name: 'Peak',
  fields: {
    name: { type: 'text', required: true, maxLength: 80 },
    height: { type: 'number', name: 'Height in metres', min: 1, max: 8849, step: 1 },
    grade: { type: 'grade' },
    year: { type: 'number', name: 'Year climbed', min: 1900, max: 2100, step: 1 },
  },
};
