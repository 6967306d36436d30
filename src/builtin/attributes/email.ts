import { defineAttributeType, html, InvalidValue } from 'precast';
import { parseText } from './text.ts';

const LONGEST = 254;
/** Letters of any script, and nothing that could end the address in a mail's header. */
const ADDRESS = /^[^\s\p{Cc}@<>()[\],;:"\\]+@[\p{L}\p{M}\p{N}-]+(?:\.[\p{L}\p{M}\p{N}-]+)+$/u;

export const email = defineAttributeType({
  name: 'attributes.types.email',
  icon: '@',
  extends: 'text',
  parse: (input) => parseText(input).trim(),
  validate(value: string) {
    if (value.length > LONGEST || !ADDRESS.test(value))
      throw new InvalidValue('must be an address like name@example.org', { key: 'attributes.email.invalid' });
  },
  display: (value: string) => html`<a href="mailto:${encodeURIComponent(value).replace('%40', '@')}">${value}</a>`,
});
