import type { FieldEnvironment, Key } from '../api/fields.ts';
import { messageOf } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { isPlainObject } from '../formats/json.ts';
import type { AttributeType } from './attribute-types.ts';
import type { ResolveKeys } from './declaration.ts';
import { claim, complain, type Declaration, flagAt, labelOf, refuseUnknown, textAt } from './declaration.ts';
import { InvalidValue } from './invalid-value.ts';
import { METHODS, withMethods } from './key-methods.ts';
import { localized, textsAt } from './local-text.ts';
import { USER_FLAGS, userFlagsOf } from './user-keys.ts';
import { createValues, explain, type HasPage, type Values } from './values.ts';

export interface KeyResolver {
  /** `kind` is what a type's `categories` would call it, which for an entity is `entity`. */
  of(category: string, kind?: string, hasPage?: HasPage): ResolveKeys;
  settingsOf(type: AttributeType): Key[] | undefined;
  /** The same key, with its texts and those of its settings in the language of `local`. */
  copyFor(key: Key, local: FieldEnvironment): Key;
}

const DECLARED = ['type', 'name', 'help', 'required', 'default', 'indexed', 'searchable'];

/** Settings are flat on a key, so none can have the name of one of its members. */
const MEMBERS = [...DECLARED, ...USER_FLAGS, ...METHODS, 'handle', 'lineage', 'owner', 'category', 'grouped'];

/** What other tools call our types. */
const ELSEWHERE = new Map([
  ['string', 'text'],
  ['html', 'textarea, mode: rich_text'],
  ['rich_text', 'textarea, mode: rich_text'],
  ['integer', 'number, step: 1'],
  ['checkbox', 'boolean'],
  ['date', 'date_time, mode: date'],
  ['tel', 'telephone'],
  ['phone', 'telephone'],
  ['radio', 'select, control: list'],
  ['page', 'page_selector'],
  ['image', 'image_file'],
  ['file', 'image_file'],
  ['express', 'entry'],
]);

/** Plugin code runs on what a declaration holds, and what it throws needs a place too. */
function attempt<T>(field: Declaration, run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    const cause = error instanceof InvalidValue ? '' : 'its type failed while checking it: ';
    complain(field, cause + messageOf(error));
    return undefined;
  }
}

export function createKeyResolver(
  types: Map<string, AttributeType>,
  values: Values,
  env: FieldEnvironment,
): KeyResolver {
  const settingKeys = new Map<AttributeType, Key[] | undefined>();
  const declared = new WeakMap<Key, Record<string, unknown>>();

  /** Undefined while they are being resolved: `number` has a `min`, which is a number. */
  function settingsOf(type: AttributeType): Key[] | undefined {
    if (!settingKeys.has(type)) {
      settingKeys.set(type, undefined);
      settingKeys.set(type, of('setting')(type.settings, MEMBERS));
    }
    return settingKeys.get(type);
  }

  /** A page that a default names is looked for when the default is used. */
  function checkWithin(field: Declaration, keys: Key[], input: Record<string, unknown>): Record<string, unknown> {
    const checked = attempt(field, () => values.check(keys, input, () => true));
    for (const refusal of checked?.refusals ?? []) complain(field, explain(refusal), refusal.key.handle);
    return checked?.values ?? {};
  }

  function unknownType(handle: string): string {
    const ours = ELSEWHERE.get(handle);
    return ours ? `unknown type "${handle}". Did you mean { type: ${ours} }?` : unknown('type', handle, types.keys());
  }

  function typeOf(field: Declaration): AttributeType | undefined {
    const handle = textAt(field, 'type');
    const type = types.get(handle ?? '');
    if (handle === undefined) complain(field, 'has no type. Declare it like this: { type: text }');
    else if (!type) complain(field, unknownType(handle), 'type');
    return type;
  }

  function resolveKey(handle: string, field: Declaration, category: string, kind: string, hasPage?: HasPage): Key[] {
    const type = typeOf(field);
    if (!type || !isPlainObject(field.value)) return [];
    if (type.categories?.some((allowed) => allowed === category || allowed === kind) === false) {
      complain(
        field,
        `the type "${field.value.type}" is only for these categories: ${type.categories.join(', ')}`,
        'type',
      );
      return [];
    }
    const flags = category === 'user' ? USER_FLAGS : [];
    refuseUnknown(field, 'setting', [...DECLARED, ...flags, ...type.settings.keys()]);
    const settings = settingsOf(type);
    const problems = field.report.errors.length;
    const required = flagAt(field, 'required');
    const data = {
      ...(settings ? checkWithin(field, settings, field.value) : field.value),
      handle,
      name: labelOf(handle),
      help: undefined,
      ...textsAt(field, 'name', 'help'),
      type: String(field.value.type),
      lineage: type.lineage,
      owner: field.owner.handle,
      category,
      required,
      ...(category === 'user' && userFlagsOf(field, required)),
      default: field.value.default ?? undefined,
      indexed: flagAt(field, 'indexed'),
      searchable: flagAt(field, 'searchable'),
    };
    const key = withMethods(data, values, env, { hasPage });
    declared.set(key, field.value);
    Object.assign(key, { grouped: attempt(field, () => type.grouped?.(key)) ?? false });
    // A setting that was refused is missing from the key, which would be reported as a second mistake.
    if (settings && field.report.errors.length === problems) attempt(field, () => type.validateKey?.(key, env));
    if (key.default !== undefined) {
      checkWithin(field, [withMethods({ ...data, handle: 'default', required: false }, values, env)], {});
    }
    return [key];
  }

  function of(category: string, kind = category, hasPage?: HasPage): ResolveKeys {
    return (fields, reserved = []) => {
      const claimed = new Map<string, Declaration>();
      return [...fields].flatMap(([handle, field]) => {
        if (reserved.includes(handle) || handle in Object.prototype) {
          complain(field, `the handle "${handle}" is reserved. Choose another.`);
          return [];
        }
        return claim(claimed, handle, field) ? resolveKey(handle, field, category, kind, hasPage) : [];
      });
    };
  }

  function copyFor(original: Key, local: FieldEnvironment): Key {
    const written = declared.get(original);
    if (!written) return original;
    const settings = (settingsOf(values.typeOf(original)) ?? []).filter(({ handle }) => handle in original);
    const reread = createValues(types, local, () => true).check(settings, written).values;
    return withMethods({ ...localized(original, local.localize), ...reread }, values, local, { original });
  }

  // A mistake in a type's settings is reported even if no key has that type.
  for (const type of types.values()) settingsOf(type);
  return { of, settingsOf, copyFor };
}
