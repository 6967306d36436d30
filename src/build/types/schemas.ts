import type { EntityDefinition } from '../../api/entries.ts';
import type { AttributeTypeInfo, Key } from '../../api/fields.ts';
import { USER_FLAGS } from '../../fields/user-keys.ts';
import { isPlainObject } from '../../formats/json.ts';
import { builtinHandles } from '../../host/installation.ts';
import type { Registry } from '../../render/site/registry.ts';
import { coreSchemas, orVariable, type Schema } from './config-schemas.ts';

const [TEXT, FLAG]: [Schema, Schema] = [{ type: ['string', 'number'] }, { type: 'boolean' }];
/** In one language, or by language. */
const WORDS: Schema = { anyOf: [TEXT, { type: 'object', additionalProperties: TEXT }] };
const FIELDS: Schema = { type: 'object', additionalProperties: { $ref: '#/definitions/field' } };

const described = (description: string, schema: Schema): Schema => ({ description, ...schema });
const closed = (properties: Record<string, Schema>, required?: string[]): Schema => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});
const oneOrMore = (item: Schema): Schema => ({ anyOf: [item, { type: 'array', items: item }] });

/** What can be written for a key. Types that take several spellings are left to the build to check. */
function writtenValue(key: Key, widen = (schema: Schema): Schema => schema): Schema {
  const about: Schema = { description: key.help ?? key.name, default: key.default };
  if (key.type === 'boolean' || key.type === 'number') return { ...about, ...widen({ type: key.type }) };
  if (key.type !== 'select' || key.allowOther) return about;
  const option: Schema = { enum: key.options.map(({ value }: { value: string }) => value) };
  return { ...about, ...widen(key.multiple ? oneOrMore(option) : option) };
}

const writtenValues = (keys: Key[], widen?: (schema: Schema) => Schema): Record<string, Schema> =>
  Object.fromEntries(keys.map((key) => [key.handle, writtenValue(key, widen)]));

/** A field's settings follow from its `type`. */
function fieldSchema(types: AttributeTypeInfo[], extra: Record<string, Schema>): Schema {
  const properties: Record<string, Schema> = {
    type: { enum: types.map(({ handle }) => handle) },
    name: described('The label.', WORDS),
    help: described('A hint, shown with the control.', WORDS),
    required: FLAG,
    default: {},
    indexed: described('Found by keywords.', FLAG),
    searchable: described('Offered as a filter.', FLAG),
    was: described('The handle that the field had before.', oneOrMore(TEXT)),
    ...extra,
  };
  const common = Object.fromEntries(Object.keys(properties).map((name) => [name, {}]));
  const allOf = types.map(({ handle, settings }) => ({
    if: { properties: { type: { const: handle } }, required: ['type'] },
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    then: closed({ ...common, ...writtenValues(settings) }),
  }));
  return { type: 'object', properties, required: ['type'], allOf };
}

const FORM_PARTS = {
  name: WORDS,
  submit: described("The label of the form's button.", WORDS),
  confirmation: described('What a visitor reads after sending the form.', WORDS),
  reply: described("What is mailed to the form's first email field.", {
    anyOf: [closed({ subject: WORDS, text: WORDS }, ['subject', 'text']), { const: false }],
  }),
  captcha: { anyOf: [TEXT, { const: false }] },
};
const CONTROL: Schema = { anyOf: [TEXT, closed({ text: WORDS })] };
const FIELDSET = closed({ legend: WORDS, controls: { type: 'array', items: CONTROL } }, ['controls']);
const FORM = closed({ ...FORM_PARTS, fieldsets: { type: 'array', items: FIELDSET } }, ['fieldsets']);

const ENTITY = closed(
  {
    ...FORM_PARTS,
    fields: FIELDS,
    was: described('The handle that the entity had before.', oneOrMore(TEXT)),
    label: described("What an entry is called: a field's handle, or a pattern such as {name} ({height} m).", TEXT),
    slug: described('The field from which each entry gets its slug.', TEXT),
    notify: described('The addresses to tell of a new entry.', oneOrMore(TEXT)),
    forms: { type: 'object', additionalProperties: FORM },
  } satisfies Record<keyof EntityDefinition, Schema>,
  ['fields'],
);

function attributesSchema({ model }: Registry): Schema {
  const flags = Object.fromEntries(USER_FLAGS.map((flag) => [flag, FLAG]));
  const parts = closed({
    attributeKeys: closed(Object.fromEntries(model.categories.map((category) => [category, FIELDS]))),
    attributeTypes: {},
    attributeSets: {},
    topicTrees: {},
    entities: { type: 'object', additionalProperties: ENTITY },
  });
  return { ...parts, definitions: { field: fieldSchema(model.types(), flags) } };
}

/** Offers the keys of a plugin's defaults, and takes any value. */
function fromDefaults(value: unknown): Schema {
  if (!isPlainObject(value)) return { default: value };
  return { properties: Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fromDefaults(item)])) };
}

function pluginSchemas({ plugins, pluginInfo }: Registry): [string, Schema][] {
  return plugins.flatMap(({ handle, definition }): [string, Schema][] => {
    const settings = pluginInfo.find((info) => info.handle === handle)?.settings ?? [];
    const properties = { ...fromDefaults(definition.config).properties, ...writtenValues(settings, orVariable) };
    return Object.keys(properties).length > 0 ? [[handle, { properties }]] : [];
  });
}

/** By the name of the file in `config/`. */
export function configSchemas(site: Registry): Record<string, Schema> {
  const schemas: Record<string, Schema> = {
    ...Object.fromEntries(pluginSchemas(site)),
    attributes: attributesSchema(site),
  };
  for (const [name, core] of Object.entries(coreSchemas())) {
    schemas[name] = { ...core, properties: { ...schemas[name]?.properties, ...core.properties } };
  }
  const attributes = writtenValues(site.model.category('site'), orVariable);
  const switches = Object.fromEntries(
    [...builtinHandles(), ...site.plugins.map(({ name }) => name)].map((name) => [name, orVariable(FLAG)]),
  );
  const own = { ...attributes, attributes: { properties: attributes }, plugins: { properties: switches } };
  schemas.site = { properties: { ...schemas.site?.properties, ...own } };
  return schemas;
}

/** For a file in `content/_forms/`. */
export function formSchema({ model }: Registry): Schema {
  const types = model.types().filter(({ categories }) => categories?.includes('entity') ?? true);
  return { ...ENTITY, definitions: { field: fieldSchema(types, {}) } };
}
