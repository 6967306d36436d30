import type { AttributeTypeDefinition } from '../api/fields.ts';
import type { LocalText } from '../api/languages.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { isPlainObject } from '../formats/json.ts';
import {
  claim,
  complain,
  type Declaration,
  labelOf,
  memberOf,
  membersOf,
  refuseUnknown,
  textAt,
} from './declaration.ts';
import { textsAt } from './local-text.ts';

/** A type with all that it inherits. */
export interface AttributeType extends Omit<AttributeTypeDefinition<unknown>, 'name' | 'settings'> {
  name: LocalText;
  lineage: string[];
  settings: Map<string, Declaration>;
}

const FUNCTIONS =
  'validateKey fromForm parse validate pages store load input grouped display text columns filter'.split(' ');
const LISTS = ['categories', 'uploads'];
const PARTS = ['name', 'icon', 'extends', 'settings', 'blank', ...LISTS, ...FUNCTIONS];

function definitionOf(declaration: Declaration): AttributeTypeDefinition<unknown> {
  const { value } = declaration;
  if (!isPlainObject(value)) {
    complain(declaration, "must be an object, such as { extends: 'text' }");
    return {};
  }
  refuseUnknown(declaration, 'key', PARTS);
  const parts = Object.entries(value).filter(([name, part]) => {
    if (part === undefined) return false;
    if (FUNCTIONS.includes(name) && typeof part !== 'function') {
      complain(declaration, `"${name}" must be a function`, name);
    } else if (LISTS.includes(name) && !Array.isArray(part)) {
      complain(declaration, `"${name}" must be a list`, name);
    } else {
      return true;
    }
    return false;
  });
  return Object.fromEntries(parts);
}

/** As it was declared, since few ever ask for it. */
function nameOfType(handle: string, declaration: Declaration): LocalText {
  const { name } = textsAt(declaration, 'name');
  return name === undefined ? labelOf(handle) : (memberOf(declaration, 'name').value as LocalText);
}

function inherit(handle: string, declaration: Declaration, parent: AttributeType | undefined): AttributeType {
  const definition = definitionOf(declaration);
  const settings = membersOf(memberOf(declaration, 'settings'), (name) => `${declaration.what}, setting "${name}"`);
  return {
    ...parent,
    // The parent's text would not match a new display, nor its form's input a new stored form.
    ...(definition.display && { text: undefined }),
    ...(definition.store && { input: undefined }),
    ...definition,
    name: nameOfType(handle, declaration),
    lineage: [handle, ...(parent?.lineage ?? [])],
    settings: new Map([...(parent?.settings ?? []), ...settings]),
    validateKey(key, env) {
      parent?.validateKey?.(key, env);
      definition.validateKey?.(key, env);
    },
    validate(value, key, env) {
      parent?.validate?.(value, key, env);
      definition.validate?.(value, key, env);
    },
  };
}

/** A type whose parent is broken is kept without it, so that its keys are not reported as well. */
export function resolveTypes(declarations: [string, Declaration][]): Map<string, AttributeType> {
  const declared = new Map<string, Declaration>();
  for (const [handle, declaration] of declarations) claim(declared, handle, declaration);
  const types = new Map<string, AttributeType>();

  function parentOf(declaration: Declaration, chain: string[]): AttributeType | undefined {
    const handle = textAt(declaration, 'extends');
    if (handle === undefined) return undefined;
    const parent = declared.get(handle);
    if (!parent) {
      complain(declaration, `extends an ${unknown('type', handle, declared.keys())}`, 'extends');
    } else if (chain.includes(handle)) {
      const cycle = [...chain.slice(chain.indexOf(handle)), handle].join(' → ');
      complain(declaration, `extends itself in a cycle (${cycle}). Remove one "extends".`, 'extends');
    } else {
      return resolve(handle, parent, chain);
    }
    return undefined;
  }

  function resolve(handle: string, declaration: Declaration, chain: string[]): AttributeType {
    const type = types.get(handle) ?? inherit(handle, declaration, parentOf(declaration, [...chain, handle]));
    types.set(handle, type);
    return type;
  }

  for (const [handle, declaration] of declared) resolve(handle, declaration, []);
  return types;
}
