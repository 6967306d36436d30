import { defineAttributeType, html, InvalidValue } from 'precast';
import { parseText } from './text.ts';

/** Digits of any script, grouped in any of the usual ways, and then perhaps an extension. */
const NUMBER = /^(\(?\+?[\p{Nd} ()./\p{Pd}ー]+)(?:(?:[,;] ?)?(?:ext\.?=?|x|#) ?\p{Nd}{1,8})?$/iu;

/** The number without its extension. Copying from a contact list brings invisible marks along. */
function mainPart(value: string): string {
  return value.length > 64 ? '' : (NUMBER.exec(value.normalize('NFKC').replace(/\p{Cf}/gu, ''))?.[1] ?? '');
}

export const telephone = defineAttributeType({
  name: 'attributes.types.telephone',
  icon: '☎',
  extends: 'text',
  parse: (input) => parseText(input).trim(),
  validate(value: string) {
    const digits = mainPart(value).match(/\p{Nd}/gu)?.length ?? 0;
    if (digits < 3 || digits > 20)
      throw new InvalidValue('must be a telephone number like +41 44 668 18 00', {
        key: 'attributes.telephone.invalid',
      });
  },
  display(value: string) {
    // In +41 (0)44, the 0 is dialled only from inside the country.
    const dialled = mainPart(value)
      .replace(/(?<=\+.*)\(0\)/, '')
      .replace(/[^+\p{Nd}]/gu, '');
    return /^\+?\d+$/.test(dialled) ? html`<a href="tel:${dialled}">${value}</a>` : value;
  },
});
