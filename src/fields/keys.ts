import type { Key } from '../host/api/fields.ts';
import { isPlainObject } from '../host/json.ts';
import { messageOf } from '../host/problem.ts';
import { unknown } from '../host/suggest.ts';
import type { AttributeType } from './attribute-types.ts';
import { claim, complain, type Declaration, flagAt, labelOf, refuseUnknown, textAt } from './declaration.ts';
import { explain, type Values } from './values.ts';

/** Checks declared fields, and leaves out those that are beyond use. No field may have a `reserved` handle. */
export type ResolveKeys = (fields: Iterable<[string, Declaration]>, reserved?: string[]) => Key[];

const DECLARED = ['type', 'name', 'help', 'required', 'default', 'indexed', 'searchable'];
/** Settings are flat on a key, so none can have the name of one of its members. */
const MEMBERS = [...DECLARED, 'handle', 'lineage', 'owner', 'display'];

export function createKeyResolver(types: Map<string, AttributeType>, values: Values): ResolveKeys {
  const settingKeys = new Map<AttributeType, Key[] | undefined>();

  /** Undefined while they are being resolved: `number` has a `min`, which is a number. */
  function settingKeysOf(type: AttributeType): Key[] | undefined {
    if (!settingKeys.has(type)) {
      settingKeys.set(type, undefined);
      settingKeys.set(type, resolveKeys(type.settings, MEMBERS));
    }
    return settingKeys.get(type);
  }

  /** Values that a declaration holds. Plugin code runs on them, and what it throws needs a place too. */
  function checkWithin(field: Declaration, keys: Key[], input: Record<string, unknown>): Record<string, unknown> {
    try {
      const checked = values.check(keys, input);
      for (const refusal of checked.refusals) complain(field, explain(refusal), refusal.key.handle);
      return checked.values;
    } catch (error) {
      complain(field, `its type failed while checking it: ${messageOf(error)}`);
      return {};
    }
  }

  function typeOf(field: Declaration): AttributeType | undefined {
    const handle = textAt(field, 'type');
    const type = types.get(handle ?? '');
    if (handle === undefined) complain(field, 'has no type. Declare it like this: { type: text }');
    else if (!type) complain(field, unknown('type', handle, types.keys()), 'type');
    return type;
  }

  function resolveKey(handle: string, field: Declaration): Key[] {
    const type = typeOf(field);
    if (!type || !isPlainObject(field.value)) return [];
    refuseUnknown(field, 'setting', [...DECLARED, ...type.settings.keys()]);
    const settings = settingKeysOf(type);
    const key: Key = {
      ...(settings ? checkWithin(field, settings, field.value) : field.value),
      handle,
      name: textAt(field, 'name') ?? labelOf(handle),
      help: textAt(field, 'help'),
      type: String(field.value.type),
      lineage: type.lineage,
      owner: field.owner.handle,
      required: flagAt(field, 'required'),
      default: field.value.default ?? undefined,
      indexed: flagAt(field, 'indexed'),
      searchable: flagAt(field, 'searchable'),
      display: (value) => (value === undefined || value === null ? '' : (type.display?.(value, key) ?? String(value))),
    };
    if (key.default !== undefined) checkWithin(field, [{ ...key, handle: 'default', required: false }], {});
    // A key can be part of a block's model, which must stay data that can be copied.
    return [Object.defineProperty(key, 'display', { enumerable: false })];
  }

  const resolveKeys: ResolveKeys = (fields, reserved = []) => {
    const claimed = new Map<string, Declaration>();
    return [...fields].flatMap(([handle, field]) => {
      if (reserved.includes(handle) || handle in Object.prototype) {
        complain(field, `the handle "${handle}" is reserved. Choose another.`);
        return [];
      }
      return claim(claimed, handle, field) ? resolveKey(handle, field) : [];
    });
  };

  // A mistake in a type's settings is reported even if no key has that type.
  for (const type of types.values()) settingKeysOf(type);
  return resolveKeys;
}
