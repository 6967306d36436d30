import type { Key } from '../../api/fields.ts';
import type { Model } from '../../fields/model.ts';
import type { Registry } from '../../render/site/registry.ts';

/** The file holds declarations and not their types, so that `ValuesOf` alone says what a field's value is. */
const HEAD = `// Written by "precast types". Run that again after a declaration changes.
import type { AttributeValues } from 'precast';

/** The first of these attribute types whose value is known. */
type Nearest<Types> = Types extends [infer First, ...infer Rest]
  ? First extends keyof AttributeValues
    ? First
    : Nearest<Rest>
  : undefined;
`;

type Members = [name: string, type: string][];

const literal = (value: unknown): string => JSON.stringify(value);

function block(members: Members): string {
  const lines = members.map(([name, type]) => `${literal(name)}: ${type};`.replace(/^/gm, '  '));
  return lines.length === 0 ? '{}' : `{\n${lines.join('\n')}\n}`;
}

const typeNamed = (model: Model, type: string) => model.typeOf({ type } as Key);

/** A type has the value of the one that it extends, unless it parses in a way of its own. */
function nearestType(model: Model, handle: string): string {
  const { lineage, parse } = typeNamed(model, handle);
  return `Nearest<${literal(lineage.filter((type) => typeNamed(model, type).parse === parse))}>`;
}

/** With `isFilled`, each item has a value for a key that is required or has a default. */
function fieldOf(model: Model, key: Key, isFilled: boolean): string {
  const options: unknown[] = key.lineage.includes('select') && !key.allowOther ? (key.options ?? []) : [];
  const parts = [
    `type: ${nearestType(model, key.type)}`,
    isFilled && (key.required || key.default !== undefined) && 'required: true',
    key.multiple === true && 'multiple: true',
    key.mode === 'text' && 'mode: "text"',
    options.length > 0 && `options: ${literal(options.map((option) => Object(option).value))}`,
  ];
  return `{ ${parts.filter(Boolean).join('; ')} }`;
}

const fieldsOf = (model: Model, keys: Key[], isFilled = true): string =>
  block(keys.map((key) => [key.handle, fieldOf(model, key, isFilled)]));

/** Each has two names: `plugin::handle`, and the handle alone for its own plugin, which can be one of several. */
function settingsOf({ model, pluginInfo }: Registry): string {
  const fields = new Map<string, Set<string>>();
  for (const { handle, kind, settings } of pluginInfo) {
    for (const key of settings) {
      // A required setting is missing until someone has given it.
      const field = fieldOf(model, key, key.default !== undefined);
      const names = [`${handle}::${key.handle}`, ...(kind === 'builtin' ? [] : [key.handle])];
      for (const name of names) fields.set(name, (fields.get(name) ?? new Set<string>()).add(field));
    }
  }
  return block([...fields].map(([name, each]) => [name, [...each].join(' | ')]));
}

function attributeTypesOf({ model, plugins }: Registry): string {
  const onlyParsers = plugins.flatMap(({ definition }) => {
    const parsers = Object.entries(definition.attributeTypes ?? {}).filter(([, type]) => type.parse);
    return parsers.length === 1 ? parsers.map(([handle]) => handle) : [];
  });
  const membersOf = (handle: string, settings: Key[]): Members => [
    ['type', nearestType(model, handle)],
    ['onlyParser', literal(onlyParsers.includes(handle))],
    ['settings', fieldsOf(model, settings)],
  ];
  return block(model.types().map(({ handle, settings }) => [handle, block(membersOf(handle, settings))]));
}

/** The text of a `.d.ts` file that fills in `SiteTypes`. */
export function declarationsOf(site: Registry): string {
  const { model } = site;
  const categories = model.categories.filter((name) => !model.entities.has(name));
  const members: Members = [
    ['entities', block([...model.entities].map(([handle, { keys }]) => [handle, fieldsOf(model, keys)]))],
    // A page with no file, or an account from before a key was declared, lacks even a required one.
    ['attributes', block(categories.map((name) => [name, fieldsOf(model, model.category(name), name === 'site')]))],
    ['settings', settingsOf(site)],
    ['attributeTypes', attributeTypesOf(site)],
  ];
  return `${HEAD}\ndeclare module 'precast' {\n${`interface SiteTypes ${block(members)}`.replace(/^/gm, '  ')}\n}\n`;
}
