import { defineAttributeType, InvalidValue } from 'precast';

declare module 'precast' {
  interface AttributeValues {
    grade: number;
  }
}

export function gradeName(value: number): string {
  return `T${value}`;
}

/** A step on the Swiss hiking scale. It extends `number`, so parsing and storage come with it. */
export const grade = defineAttributeType({
  name: 'Hiking grade',
  extends: 'number',
  settings: { hardest: { type: 'number', default: 6 } },
  validate(value: number, key) {
    if (!Number.isInteger(value) || value < 1) throw new InvalidValue('must be a whole number, 1 or more');
    if (value > key.hardest) throw new InvalidValue(`must be ${key.hardest} or less`);
  },
  display: gradeName,
});
