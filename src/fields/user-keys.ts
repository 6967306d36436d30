import type { Entity } from '../api/entries.ts';
import type { Key } from '../api/fields.ts';
import { Report } from '../diagnostics/problem.ts';
import type { ResolveKeys } from './declaration.ts';
import { type Declaration, flagAt, membersOf } from './declaration.ts';

export const USER_FLAGS = [
  'showOnProfile',
  'showInMemberList',
  'editableOnProfile',
  'requiredOnProfile',
  'editableAtRegistration',
  'requiredAtRegistration',
];

/** What every account has beside its attributes. */
const OWN_FIELDS = {
  name: { type: 'text', name: 'users.name', maxLength: 100, indexed: true },
  email: { type: 'email', name: 'users.email', required: true, indexed: true },
  admin: { type: 'boolean', name: 'users.admin' },
  groups: { type: 'select', name: 'users.groups', multiple: true, allowOther: true },
  status: {
    type: 'select',
    name: 'users.status',
    options: ['active', 'unconfirmed', 'spam', 'suspended'],
    default: 'active',
  },
};

export const RESERVED_FOR_USERS = [
  ...Object.keys(OWN_FIELDS),
  ...'id password currentPassword permissions entity revision spam createdAt updatedAt'.split(' '),
];

/**
 * A value that a form requires is editable there. `required` holds only in the forms that have the key, since an
 * account that a command or an administrator makes starts without attributes.
 */
export function userFlagsOf(field: Declaration, required: boolean): Record<string, boolean> {
  const flags = Object.fromEntries(USER_FLAGS.map((flag) => [flag, flagAt(field, flag)]));
  for (const form of ['OnProfile', 'AtRegistration']) {
    const editable = Boolean(flags[`editable${form}`] || flags[`required${form}`]);
    flags[`editable${form}`] = editable;
    flags[`required${form}`] ||= editable && required;
  }
  return { ...flags, required: false };
}

/** Accounts are stored as entries, which gives their attributes the same index, files and changes of type. */
export function userEntity(attributes: Key[], resolveKeys: ResolveKeys, env: Declaration['env']): Entity {
  // Where the built-in types are off, this has no fields of its own, which only matters to code that asks for users.
  const own = { value: OWN_FIELDS, owner: { handle: 'precast' }, path: [], what: 'user', report: new Report(), env };
  return {
    handle: 'user',
    name: 'User',
    owner: 'precast',
    keys: [...resolveKeys(membersOf(own, (handle) => handle)), ...attributes],
    label: '{name}',
    slug: undefined,
    renamed: {},
    formerHandles: [],
    forms: [],
    notify: [],
    submit: undefined,
    confirmation: undefined,
    labelOf: (entry) => entry.name ?? `User ${entry.id}`,
  };
}
