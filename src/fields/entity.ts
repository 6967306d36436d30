import type { Entity, Entry } from '../api/entries.ts';
import type { Key } from '../api/fields.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { isPlainObject } from '../formats/json.ts';
import { mailboxOf } from '../security/mail-address.ts';
import type { ResolveKeys } from './declaration.ts';
import { complain, type Declaration, labelOf, memberOf, membersOf, refuseUnknown, textAt } from './declaration.ts';
import { resolveForms } from './entity-forms.ts';
import { replyOf } from './entity-reply.ts';
import { textsAt } from './local-text.ts';

const PARTS = [
  'name',
  'was',
  'fields',
  'label',
  'slug',
  'forms',
  'captcha',
  'notify',
  'reply',
  'submit',
  'confirmation',
];
/** What storage keeps about an entry beside its values. */
export const RESERVED = ['id', 'entity', 'createdAt', 'updatedAt', 'revision', 'spam'];
const PLACEHOLDER = /\{([^{}]*)\}/g;

/** True for an association. */
export function isLink(key: Key): boolean {
  return key.lineage.includes('entry');
}

/** The handles in a label's pattern. */
export function handlesIn(label: string): string[] {
  return [...label.matchAll(PLACEHOLDER)].map(([, handle = '']) => handle);
}

function recipientsOf(declaration: Declaration): string[] {
  return [memberOf(declaration, 'notify').value ?? []].flat().filter((address): address is string => {
    if (typeof address === 'string' && mailboxOf(address)) return true;
    complain(declaration, '"notify" must be an email address, or a list of them', 'notify');
    return false;
  });
}

function formerHandlesOf(declaration: Declaration): string[] {
  const given = [memberOf(declaration, 'was').value ?? []].flat();
  const handles = given.filter((each) => typeof each === 'string' || typeof each === 'number').map(String);
  if (handles.length < given.length) {
    complain(declaration, '"was" must be the handle that the entity had, or a list of them', 'was');
  }
  return handles;
}

function renamesOf(fields: [string, Declaration][]): Record<string, string> {
  const renamed = new Map<string, string>();
  for (const [handle, field] of fields) {
    for (const old of [memberOf(field, 'was').value ?? []].flat()) {
      if (typeof old !== 'string') {
        complain(field, '"was" must be the handle that the field had, or a list of them', 'was');
      } else if (renamed.has(old) || fields.some(([other]) => other === old)) {
        const holder = renamed.get(old) ?? old;
        complain(field, `the values of "${old}" belong to the field "${holder}". Remove it, or this "was".`, 'was');
      } else {
        renamed.set(old, handle);
      }
    }
  }
  return Object.fromEntries(renamed);
}

/** `was` is about stored values, so it is no setting of the field's type. */
function withoutWas([handle, field]: [string, Declaration]): [string, Declaration] {
  if (!isPlainObject(field.value)) return [handle, field];
  const { was: _, ...value } = field.value;
  return [handle, { ...field, value }];
}

/** Reports a `label` or `slug` that names anything but fields with a text of their own. */
function checkNamed(declaration: Declaration, part: string, handles: string[], keys: Key[]): void {
  const known = keys.map((key) => key.handle);
  for (const handle of handles) {
    const key = keys[known.indexOf(handle)];
    if (!key) complain(declaration, `"${part}" names an ${unknown('field', handle, known)}`, part);
    else if (isLink(key)) complain(declaration, `"${part}" cannot use the association "${handle}". Use a field.`, part);
  }
}

function labelPatternOf(declaration: Declaration, keys: Key[]): string {
  const given = textAt(declaration, 'label') ?? keys.find((key) => key.type === 'text')?.handle;
  if (given === undefined) return '';
  const pattern = given.includes('{') ? given : `{${given}}`;
  checkNamed(declaration, 'label', handlesIn(pattern), keys);
  return pattern;
}

function labelFor({ keys, label, name }: Pick<Entity, 'keys' | 'label' | 'name'>, entry: Entry): string {
  const textOf = (handle: string): string => keys.find((key) => key.handle === handle)?.text(entry[handle]) ?? '';
  if (!handlesIn(label).some(textOf)) return `${name} ${entry.id}`;
  return label
    .replace(PLACEHOLDER, (_, handle: string) => textOf(handle))
    .replace(/\s+/g, ' ')
    .trim();
}

/** An entity can be part of a block's model, which must stay data that can be copied, so its method is hidden. */
export function withLabel(data: Omit<Entity, 'labelOf'>): Entity {
  return Object.defineProperty(data as Entity, 'labelOf', { value: (entry: Entry) => labelFor(data, entry) });
}

/** `added` are the fields that others gave this entity through `attributeKeys`. */
export function resolveEntity(
  handle: string,
  declaration: Declaration,
  added: [string, Declaration][],
  resolveKeys: ResolveKeys,
): Entity {
  const own = memberOf(declaration, 'fields');
  if (isPlainObject(declaration.value)) refuseUnknown(declaration, 'key', PARTS);
  if (own.value === undefined || own.value === null) {
    complain(declaration, 'has no fields. Declare them like this: fields: { name: { type: text } }');
  }
  const fields = [...membersOf(own, (name) => `${declaration.what}, field "${name}"`), ...added];
  const slug = textAt(declaration, 'slug');
  const keys = resolveKeys(fields.map(withoutWas), slug === undefined ? RESERVED : [...RESERVED, 'slug']);
  if (slug !== undefined) checkNamed(declaration, 'slug', [slug], keys);
  return withLabel({
    handle,
    name: labelOf(handle),
    owner: declaration.owner.handle,
    keys,
    label: labelPatternOf(declaration, keys),
    slug,
    renamed: renamesOf(fields),
    formerHandles: formerHandlesOf(declaration),
    forms: resolveForms(declaration, keys),
    notify: recipientsOf(declaration),
    reply: replyOf(declaration, keys, keys) || undefined,
    submit: undefined,
    confirmation: undefined,
    ...textsAt(declaration, 'name', 'submit', 'confirmation'),
  });
}
