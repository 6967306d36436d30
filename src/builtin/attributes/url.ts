import { defineAttributeType, type Html, html, InvalidValue } from 'precast';
import { parseText } from './text.ts';

export function isWebAddress(text: string): boolean {
  return /^https?:\/\/[^\s\p{Cc}/\\][^\s\p{Cc}]*$/iu.test(text) && URL.canParse(text);
}

/** Code can ask for the display of a value that was never validated, so this checks again. */
export function webLink(address: string, text: string): Html {
  return isWebAddress(address) ? html`<a href="${address}">${text}</a>` : html`${text}`;
}

export const url = defineAttributeType({
  name: 'attributes.types.url',
  icon: '↗',
  extends: 'text',
  parse: (input) => parseText(input).trim(),
  validate(value: string) {
    if (!isWebAddress(value))
      throw new InvalidValue('must be an address that starts with https:// or http://', {
        key: 'attributes.url.invalid',
      });
  },
  display: (value: string) => webLink(value, value),
});
