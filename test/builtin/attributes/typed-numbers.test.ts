import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf } from '../../fields/model-of.ts';

const { model } = modelOf({ handle: 'site', definition: { attributeKeys: { page: { size: { type: 'number' } } } } });
const [key] = model.category('page');

test('a number as a language writes it is read as itself, unless it could be another', () => {
  const langs = fc.constantFrom('de', 'de-CH', 'de-AT', 'fr', 'fr-CH', 'es', 'es-MX', 'pt', 'ru', 'ar-EG', 'fa', 'en');
  const digits = fc.oneof(fc.nat(999_999), fc.integer());
  fc.assert(
    fc.property(langs, digits, fc.nat(3), fc.boolean(), (lang, digits, places, useGrouping) => {
      const value = digits / 10 ** places;
      const typed = value.toLocaleString(lang, { useGrouping });
      const read = () => key.parse(model.inLanguage(lang).fromForm(key, typed));
      const hasOnePoint = Number.isInteger(value) && /^-?\d{1,3}\.\d{3}$/.test(typed);
      if (hasOnePoint || (/^(en|es-MX)/.test(lang) && typed.includes(','))) expect(read).toThrow();
      else expect(read()).toBe(value);
    }),
    { seed: 17, numRuns: 2000 },
  );
});
