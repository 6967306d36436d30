import { type Address, defineAttributeType, type FieldEnvironment, html, InvalidValue, type Key } from 'precast';
import { countryCode, countryName } from './countries.ts';
import { isRecord, textsOf } from './input.ts';
import { filterSubstring } from './text.ts';

const LINES = ['line1', 'line2', 'line3'] as const;
const PARTS = [...LINES, 'city', 'region', 'postalCode', 'country'] as const;
/** By their names in lower case and without separators. */
const SPELLINGS = new Map<string, (typeof PARTS)[number]>([
  ...PARTS.map((part) => [part.toLowerCase(), part] as const),
  ...LINES.map((line, index) => [`address${index + 1}`, line] as const),
  ['street', 'line1'],
  ['state', 'region'],
  ['province', 'region'],
  ['stateprovince', 'region'],
  ['zip', 'postalCode'],
  ['postcode', 'postalCode'],
]);

/** Front matter can give `lines` as a list or as text, or just the lines. */
function partsOf(input: unknown): [string, unknown][] {
  const { lines, ...others } = isRecord(input) ? input : { lines: input };
  const written = textsOf(typeof lines === 'string' ? lines.split('\n') : lines);
  return [...written.map((line, index): [string, unknown] => [`line${index + 1}`, line]), ...Object.entries(others)];
}

function parse(input: unknown, key: Key, { lang }: FieldEnvironment): Address | undefined {
  const address: Address = {};
  for (const [name, written] of partsOf(input)) {
    const part = SPELLINGS.get(name.replace(/[_ -]/g, '').toLowerCase());
    if (!part)
      throw new InvalidValue(`must have only these parts, not "${name.slice(0, 40)}": ${PARTS.join(', ')}`, {
        key: 'attributes.address.parts',
        values: { part: name.slice(0, 40), parts: PARTS.join(', ') },
      });
    if (typeof written === 'object' && written !== null)
      throw new InvalidValue(`must have one line of text as its ${part}`, {
        key: 'attributes.address.one_line',
        values: { part },
      });
    const [text] = textsOf(written);
    if (text && address[part])
      throw new InvalidValue(`must not give its ${part} twice`, { key: 'attributes.address.twice', values: { part } });
    if (text) address[part] = part === 'country' ? countryCode(text, lang) : text.replace(/\s+/g, ' ');
  }
  // A form that was left alone still posts the country that it came with.
  const isPreselected = isRecord(input) && input.line1 === '' && (key.defaultCountry || key.geolocate);
  if (Object.keys(address).every((part) => part === 'country' && isPreselected)) return undefined;
  if (key.defaultCountry) address.country ??= countryCode(key.defaultCountry, lang);
  return address;
}

function linesOf(address: Address, { lang }: FieldEnvironment): string[] {
  const { city, region, postalCode, country = '' } = address;
  const codeIsLast = ['AU', 'CA', 'GB', 'IE', 'IN', 'NZ', 'US', 'ZA'].includes(country);
  const town = (codeIsLast ? [city, region, postalCode] : [postalCode, city]).filter(Boolean).join(' ');
  return textsOf([...LINES.map((line) => address[line]), town, codeIsLast ? '' : region, countryName(country, lang)]);
}

function allowedIn(key: Key, { lang }: FieldEnvironment): string[] | undefined {
  return key.countries?.map((country: string) => countryCode(country, lang));
}

export const address = defineAttributeType({
  name: 'attributes.types.address',
  icon: '⌂',
  settings: {
    defaultCountry: { type: 'text', help: 'A two-letter code, like CH.' },
    countries: { type: 'select', multiple: true, allowOther: true, help: 'The only ones that are allowed.' },
    geolocate: { type: 'boolean', help: "A form preselects the visitor's country, where a trusted proxy gives it." },
  },
  validateKey(key, env) {
    const allowed = allowedIn(key, env);
    const usual = key.defaultCountry && countryCode(key.defaultCountry, env.lang);
    if (usual && allowed?.includes(usual) === false) {
      throw new InvalidValue(
        `defaultCountry: "${key.defaultCountry}" must be one of its countries: ${allowed.join(', ')}`,
      );
    }
  },
  grouped: () => true,
  parse,
  validate({ country = '' }: Address, key, env) {
    const allowed = allowedIn(key, env);
    if (allowed?.includes(country) !== false) return;
    throw new InvalidValue(`must be in one of these countries: ${allowed.join(', ')}`, {
      key: 'attributes.address.countries',
      values: { countries: allowed.join(', ') },
    });
  },
  display: (value: Address, _key, env) =>
    html`${linesOf(value, env).map((line, index) => (index > 0 ? html`<br>${line}` : line))}`,
  text: (value: Address, _key, env) => linesOf(value, env).join(', '),
  columns: (value: Address, key) => ({ '': key.text(value), ...value }),
  filter: filterSubstring,
});
