import { defineAttributeType, InvalidValue } from 'precast';
import { isRecord } from '../input.ts';
import { filterRange } from '../range.ts';
import { readTyped, spell } from './number-spelling.ts';

/** `Number` alone would also take `0x10` and `Infinity`. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A Japanese or Chinese keyboard types full-width digits. Normalising all of the text would make 10² into 102. */
const narrow = (text: string): string =>
  text.replace(/[０-９．＋－]/g, (sign) => sign.normalize('NFKC')).replace('−', '-');

/** With some slack, since 0.3 / 0.1 is not quite 3. */
function isWhole(steps: number): boolean {
  return Math.abs(steps - Math.round(steps)) <= 1e-9 + Math.abs(steps) * 1e-15;
}

export const number = defineAttributeType({
  name: 'attributes.types.number',
  icon: '#',
  settings: { min: { type: 'number' }, max: { type: 'number' }, step: { type: 'number', min: 0 } },
  validateKey({ min, max }) {
    if (min > max) throw new InvalidValue(`min: ${min} must not be above max, ${max}`);
  },
  filter(query, input, key, { lang }) {
    const ends = isRecord(input) && { from: readTyped(input.from, lang), to: readTyped(input.to, lang) };
    return filterRange(query, ends || readTyped(input, lang), key);
  },
  fromForm: (input, _key, { lang }) => readTyped(input, lang),
  text: (value: number, _key, { lang }) => spell(value, lang),
  parse(input) {
    const text = typeof input === 'string' ? narrow(input.trim()) : '';
    const value = DECIMAL.test(text) ? Number(text) : input;
    if (typeof value !== 'number' || !Number.isFinite(value)) {
      if (!/\d[,'’\s]\d/.test(text)) throw new InvalidValue('must be a number', { key: 'attributes.number.invalid' });
      throw new InvalidValue('must be a number, written like 1234.5', {
        key: 'attributes.number.spelling',
        values: (_key, { lang }) => ({ example: spell(1234.5, lang) }),
      });
    }
    // JSON has no -0, so it would not come back as it went in.
    return value || 0;
  },
  validate(value: number, { min, max, step }) {
    if (value < min)
      throw new InvalidValue(`must be ${min} or more`, { key: 'attributes.number.min', values: { min } });
    if (value > max)
      throw new InvalidValue(`must be ${max} or less`, { key: 'attributes.number.max', values: { max } });
    const start = min ?? 0;
    if (!step || isWhole((value - start) / step)) return;
    if (step === 1 && Number.isInteger(start))
      throw new InvalidValue('must be a whole number', { key: 'attributes.number.whole' });
    throw new InvalidValue(`must be in steps of ${step} from ${start}`, {
      key: 'attributes.number.step',
      values: { step, start },
    });
  },
});
