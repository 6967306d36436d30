import { defineBlock, foldText, InvalidValue } from 'precast';

/** ISO 3166-1, and XK for Kosovo. `Intl` can name a country but cannot list them. */
const CODES =
  `AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW BY BZ
CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR
GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP
KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT
MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW
SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ
UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW`.split(/\s+/);

/** Everyday names that `Intl` does not give. */
const USUAL = new Map([
  ['uk', 'GB'],
  ['great britain', 'GB'],
  ['usa', 'US'],
  ['united states of america', 'US'],
  ['czech republic', 'CZ'],
  ['turkey', 'TR'],
  ['hong kong', 'HK'],
]);

const plain = (name: string): string => foldText(name).replace(/['’.]/g, '').replace('&', 'and');

export function countryName(code: string, lang: string): string {
  return CODES.includes(code) ? (new Intl.DisplayNames(lang, { type: 'region' }).of(code) ?? code) : code;
}

function findCode(written: string, lang: string): string | undefined {
  if (CODES.includes(written.toUpperCase())) return written.toUpperCase();
  const wanted = plain(written);
  const names = [lang, 'en'].map((each) => new Intl.DisplayNames(each, { type: 'region' }));
  return USUAL.get(wanted) ?? CODES.find((each) => names.some((name) => plain(name.of(each) ?? each) === wanted));
}

/** The code of a country, from its code or its name in English or `lang`. */
export function countryCode(written: string, lang: string): string {
  const code = findCode(written, lang);
  if (code) return code;
  throw new InvalidValue(
    `must have a country's two-letter code, like CH or GB, in place of "${written.slice(0, 40)}"`,
    { key: 'attributes.address.no_country', values: { country: written.slice(0, 40) } },
  );
}

/** A block, because the visitor's country needs the server. */
export const countrySelect = defineBlock({
  name: 'Country menu',
  description: 'The menu of countries in an address field. Forms print it themselves.',
  options: {
    name: { type: 'text', required: true },
    countries: { type: 'select', multiple: true, allowOther: true },
    chosen: { type: 'text' },
    geolocate: { type: 'boolean' },
  },
  load(ctx, { name, countries, chosen, geolocate }) {
    const { lang } = ctx;
    const names = new Intl.DisplayNames(lang, { type: 'region' });
    const { compare } = new Intl.Collator(lang);
    const codes = countries?.map((country) => countryCode(country, ctx.site.lang)) ?? CODES;
    const wanted = [geolocate ? ctx.request.country : undefined, chosen && findCode(chosen, ctx.site.lang)];
    return {
      name,
      chosen: wanted.find((code) => code !== undefined && codes.includes(code)),
      countries: codes
        .map((code) => ({ code, label: names.of(code) ?? code }))
        .sort((a, b) => compare(a.label, b.label)),
    };
  },
});
