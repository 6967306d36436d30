import { defineAttributeType, InvalidValue, type Key, type Query } from 'precast';

/** YAML reads `2024` and `true` as something else than text, though the author meant no such thing. */
export function parseText(input: unknown): string {
  if (typeof input === 'string' || typeof input === 'number' || typeof input === 'boolean') return String(input);
  throw new InvalidValue('must be text', { key: 'attributes.text.invalid' });
}

export function filterSubstring<Q extends Query>(query: Q, input: unknown, key: Key): Q {
  return query.where(key.handle, 'contains', parseText([input].flat().at(-1)).trim());
}

export const text = defineAttributeType({
  name: 'attributes.types.text',
  icon: 'T',
  settings: {
    placeholder: { type: 'local_text' },
    minLength: { type: 'number', min: 0, step: 1 },
    maxLength: { type: 'number', min: 1, step: 1 },
  },
  validateKey({ minLength, maxLength }) {
    if (minLength > maxLength)
      throw new InvalidValue(`minLength: ${minLength} must not be above maxLength, ${maxLength}`);
  },
  parse: parseText,
  filter: filterSubstring,
  // Length is counted as a browser counts it, so the server takes whatever the control allowed.
  validate(value: string, { minLength, maxLength }) {
    if (value.length < minLength)
      throw new InvalidValue(`must have at least ${minLength} characters`, {
        key: 'attributes.text.short',
        values: { count: minLength },
      });
    if (value.length > maxLength)
      throw new InvalidValue(`must have at most ${maxLength} characters`, {
        key: 'attributes.text.long',
        values: { count: maxLength },
      });
  },
});
