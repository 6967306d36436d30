import { defineAttributeType, InvalidValue } from 'precast';
import { filterRange } from './range.ts';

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
  name: 'Number',
  icon: '#',
  settings: { min: { type: 'number' }, max: { type: 'number' }, step: { type: 'number', min: 0 } },
  validateKey({ min, max }) {
    if (min > max) throw new InvalidValue(`min: ${min} must not be above max, ${max}`);
  },
  filter: filterRange,
  parse(input) {
    const text = typeof input === 'string' ? narrow(input.trim()) : '';
    const value = DECIMAL.test(text) ? Number(text) : input;
    if (typeof value !== 'number' || !Number.isFinite(value)) {
      throw new InvalidValue(/\d[,'’\s]\d/.test(text) ? 'must be a number, written like 1234.5' : 'must be a number');
    }
    // JSON has no -0, so it would not come back as it went in.
    return value || 0;
  },
  validate(value: number, { min, max, step }) {
    if (value < min) throw new InvalidValue(`must be ${min} or more`);
    if (value > max) throw new InvalidValue(`must be ${max} or less`);
    const start = min ?? 0;
    if (!step || isWhole((value - start) / step)) return;
    if (step === 1 && Number.isInteger(start)) throw new InvalidValue('must be a whole number');
    throw new InvalidValue(`must be in steps of ${step} from ${start}`);
  },
});
