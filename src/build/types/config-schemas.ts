import type { Setting } from '../../config/settings/setting.ts';
import { settingsFrom } from '../../config/settings/settings.ts';
import { Report } from '../../diagnostics/problem.ts';

/** The part of JSON Schema, draft 7, that is used here. */
export interface Schema {
  description?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  pattern?: string;
  default?: unknown;
  properties?: Record<string, Schema>;
  additionalProperties?: boolean | Schema;
  required?: string[];
  items?: Schema;
  anyOf?: Schema[];
  allOf?: Schema[];
  if?: Schema;
  then?: Schema;
  $ref?: string;
  definitions?: Record<string, Schema>;
}

/** In a config file any value can be left empty, or come from a `${VARIABLE}`. */
export const orVariable = (...schemas: Schema[]): Schema => ({
  anyOf: [...schemas, { type: 'null' }, { type: 'string', pattern: '\\$\\{' }],
});

const TEXT: Schema = { type: ['string', 'number', 'boolean', 'null'] };

/** Looks like an empty map, and notes in `schema` how it is read. */
function recorder(schema: Schema): Setting {
  const note = (found: Schema): undefined => void Object.assign(schema, found);
  function at(key: string): Setting {
    schema.properties ??= {};
    schema.properties[key] ??= {};
    return recorder(schema.properties[key]);
  }
  return {
    value: {},
    at,
    keys: () => [],
    items: () => [],
    text: () => note(TEXT),
    secret: () => note(TEXT),
    flag: () => note(orVariable({ type: 'boolean' }, { type: 'string', pattern: '^(yes|no|on|off)$' })),
    number: (description) =>
      note({ description, ...orVariable({ type: 'number' }, { type: 'string', pattern: '^[\\d.]+$' }) }),
    oneOf: (choices) => note(orVariable({ enum: [...choices] })),
    allowOnly(known) {
      for (const key of known) at(key);
      note({ additionalProperties: false });
    },
    warnOfNearMisses(known) {
      for (const key of known) at(key);
    },
    reject: () => undefined,
    complain: () => undefined,
  };
}

/** A schema for each of Precast's own config files. They are learnt from the code that reads those, so the two agree. */
export function coreSchemas(): Record<string, Schema> {
  const all: Schema = {};
  settingsFrom(recorder(all).at, () => ({}), new Report());
  return all.properties ?? {};
}
