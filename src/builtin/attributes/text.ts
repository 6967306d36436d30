import { defineAttributeType, InvalidValue } from 'precast';

/** YAML reads `2024` and `true` as something else than text, though the author meant no such thing. */
export function parseText(input: unknown): string {
  if (typeof input === 'string' || typeof input === 'number' || typeof input === 'boolean') return String(input);
  throw new InvalidValue('must be text');
}

export const text = defineAttributeType({
  name: 'Text',
  settings: {
    placeholder: { type: 'text' },
    minLength: { type: 'number', min: 0, step: 1 },
    maxLength: { type: 'number', min: 1, step: 1 },
  },
  parse: parseText,
  // Length is counted as a browser counts it, so the server takes whatever the control allowed.
  validate(value: string, { minLength, maxLength }) {
    if (value.length < minLength) throw new InvalidValue(`must have at least ${minLength} characters`);
    if (value.length > maxLength) throw new InvalidValue(`must have at most ${maxLength} characters`);
  },
});
