import { defineAttributeType, InvalidValue } from 'precast';

function parse(input: unknown): boolean {
  // An unticked box posts nothing, so the form has a hidden `false` before it, and the last value counts.
  const last: unknown = Array.isArray(input) ? input.at(-1) : input;
  const word = typeof last === 'object' ? '' : String(last).trim().toLowerCase();
  if (['true', 'yes', 'on', '1'].includes(word)) return true;
  if (['false', 'no', 'off', '0'].includes(word)) return false;
  throw new InvalidValue('must be true or false', { key: 'attributes.boolean.invalid' });
}

export const boolean = defineAttributeType({
  name: 'attributes.types.boolean',
  icon: '☑',
  blank: false,
  settings: {
    checked: { type: 'boolean', help: 'A new form shows the box ticked.' },
    checkboxLabel: { type: 'local_text', help: 'Words beside the box.' },
  },
  parse,
  // A page without the attribute is not ticked either.
  filter: (query, input, key) => query.where(key.handle, parse(input) ? '=' : '!=', true),
  // As in a browser, a required box is one that must be ticked.
  validate(value: boolean, key) {
    if (key.required && !value) throw new InvalidValue('must be ticked', { key: 'attributes.boolean.unticked' });
  },
  display: (value: boolean, _key, { t }) => t(value ? 'attributes.boolean.yes' : 'attributes.boolean.no'),
});
