import type { Entity } from '../host/api/entries.ts';
import { isPlainObject } from '../host/json.ts';
import { complain, type Declaration, labelOf, memberOf, membersOf, refuseUnknown, textAt } from './declaration.ts';
import type { ResolveKeys } from './keys.ts';

const PARTS = ['name', 'fields', 'notify', 'submit', 'confirmation'];
/** What storage keeps about an entry beside its values. */
const RESERVED = ['id', 'entity', 'createdAt', 'updatedAt', 'revision', 'spam'];

function recipientsOf(declaration: Declaration): string[] {
  return [memberOf(declaration, 'notify').value ?? []].flat().filter((address): address is string => {
    if (typeof address === 'string' && /^[^\s@,;<>]+@[^\s@,;<>]+$/.test(address)) return true;
    complain(declaration, '"notify" must be an email address, or a list of them', 'notify');
    return false;
  });
}

/** `added` are the fields that others gave this entity through `attributeKeys`. */
export function resolveEntity(
  handle: string,
  declaration: Declaration,
  added: [string, Declaration][],
  resolveKeys: ResolveKeys,
): Entity {
  const fields = memberOf(declaration, 'fields');
  if (isPlainObject(declaration.value)) refuseUnknown(declaration, 'key', PARTS);
  if (fields.value === undefined || fields.value === null) {
    complain(declaration, 'has no fields. Declare them like this: fields: { name: { type: text } }');
  }
  return {
    handle,
    name: textAt(declaration, 'name') ?? labelOf(handle),
    owner: declaration.owner.handle,
    keys: resolveKeys([...membersOf(fields, (name) => `${declaration.what}, field "${name}"`), ...added], RESERVED),
    notify: recipientsOf(declaration),
    submit: textAt(declaration, 'submit'),
    confirmation: textAt(declaration, 'confirmation'),
  };
}
