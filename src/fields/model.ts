import type { Entity } from '../host/api/entries.ts';
import type { FieldEnvironment, FieldMap, Key } from '../host/api/fields.ts';
import type { FieldError } from '../host/api/reply.ts';
import type { Report } from '../host/problem.ts';
import { unknown } from '../host/suggest.ts';
import { resolveTypes } from './attribute-types.ts';
import { claim, complain, type Declaration, type Declarer, membersOf, type Owner } from './declaration.ts';
import { resolveEntity } from './entity.ts';
import { createKeyResolver } from './keys.ts';
import { createValues, explain, type Values } from './values.ts';

export type { Declarer };

/** Every attribute type, key and entity of a site. */
export interface Model extends Values {
  /** Resolves a block's options or the like. `what` is for messages: `block "latest"`. */
  keys(fields: FieldMap, owner: Owner, what: string, report: Report): Key[];
  /** The keys of `page`, `file`, `site`, `user` or an entity. */
  category(name: string): Key[];
  entities: Map<string, Entity>;
  /** `check`, with messages for whoever wrote the input into a file. */
  parse(keys: Key[], input: Record<string, unknown>): { values: Record<string, unknown>; errors: FieldError[] };
}

/** Each category, with the handles that its items already have a meaning for. */
const CATEGORIES = new Map<string, string[]>([
  ['page', 'title description date expires draft slug url aliases layout type order tags lang cache areas'.split(' ')],
  ['file', []],
  ['site', []],
  ['user', []],
]);

/** Declarers come in load order. What is wrong with them goes to `report`, and the model has the rest. */
export function createModel(declarers: Declarer[], env: FieldEnvironment, report: Report): Model {
  const declared = (part: keyof Declarer['definition'], noun: string): [string, Declaration][] =>
    declarers.flatMap((owner) =>
      membersOf({ value: owner.definition[part], owner, path: [part], what: part, report }, (h) => `${noun} "${h}"`),
    );

  const types = resolveTypes(declared('attributeTypes', 'attribute type'));
  const values = createValues(types, env);
  const resolveKeys = createKeyResolver(types, values);

  const groups = declared('attributeKeys', 'category');
  const fieldsOf = (category: string): [string, Declaration][] =>
    groups.flatMap(([name, group]) => (name === category ? membersOf(group, (h) => `${name} attribute "${h}"`) : []));

  const claimed = new Map<string, Declaration>();
  const entities = new Map<string, Entity>();
  for (const [handle, declaration] of declared('entities', 'entity')) {
    if (CATEGORIES.has(handle)) {
      complain(declaration, `"${handle}" is a category of attributes. Choose another handle.`);
    } else if (claim(claimed, handle, declaration)) {
      entities.set(handle, resolveEntity(handle, declaration, fieldsOf(handle), resolveKeys));
    }
  }

  const categories = new Map<string, Key[]>();
  for (const [name, reserved] of CATEGORIES) categories.set(name, resolveKeys(fieldsOf(name), reserved));
  for (const [handle, entity] of entities) categories.set(handle, entity.keys);
  for (const [name, group] of groups) {
    if (!categories.has(name))
      complain({ ...group, what: 'attributeKeys' }, unknown('category', name, categories.keys()));
  }

  return {
    ...values,
    entities,
    category: (name) => categories.get(name) ?? [],
    keys: (fields, owner, what, report) =>
      resolveKeys(
        membersOf({ value: fields, owner, path: ['options'], what, report }, (h) => `${what}, option "${h}"`),
      ),
    parse(keys, input) {
      const checked = values.check(keys, input);
      const errors = checked.refusals.map((refusal) => ({ field: refusal.key.handle, message: explain(refusal) }));
      return { values: checked.values, errors };
    },
  };
}
