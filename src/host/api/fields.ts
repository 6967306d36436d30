import type { Html } from '../html.ts';
import type { Json } from '../json.ts';
import type { StoredFile } from './files.ts';

/**
 * The value of each attribute type. Values of a type that is not listed here are `unknown`.
 * @example declare module 'precast' { interface AttributeValues { grade: number } }
 */
export interface AttributeValues {
  text: string;
  textarea: string;
  number: number;
  boolean: boolean;
  email: string;
  /** A stored file in an entry; a path, as written, in front matter and options. */
  image_file: StoredFile | string;
}

/**
 * One field of an entity, option of a block, attribute of a page or setting of a type.
 * @example { type: 'number', name: 'Height in metres', required: true, max: 8849 }
 */
export interface FieldDefinition {
  type: keyof AttributeValues | (string & {});
  /** The label. By default it is made from the handle. */
  name?: string;
  /** A hint, shown with the form control. */
  help?: string;
  required?: boolean;
  default?: unknown;
  /** Found by keywords. */
  indexed?: boolean;
  /** Offered as a filter. */
  searchable?: boolean;
  /** The settings of the type stand beside these. */
  [setting: string]: unknown;
}

/** Fields by their handles, in order. */
export type FieldMap = Record<string, FieldDefinition>;

type Given<Field> = Field extends { type: infer Type extends keyof AttributeValues } ? AttributeValues[Type] : unknown;
type Missing<Field> = Field extends { required: true } | { default: NonNullable<unknown> } ? never : undefined;

/** The values that declared fields give. One is always there if its field is `required` or has a `default`. */
export type ValuesOf<Fields> = unknown extends Fields
  ? Record<string, unknown>
  : { -readonly [Handle in keyof Fields]: Given<Fields[Handle]> | Missing<Fields[Handle]> };

/** A field after it was checked, with the defaults of its settings filled in. */
export interface Key {
  readonly handle: string;
  readonly name: string;
  readonly help: string | undefined;
  readonly type: string;
  /** The type, then each type that it extends. Templates are looked up in this order. */
  readonly lineage: string[];
  /** The plugin that declared the key, or `site`. */
  readonly owner: string;
  readonly required: boolean;
  /** As it was written. */
  readonly default: unknown;
  readonly indexed: boolean;
  readonly searchable: boolean;
  /** A value as its type shows it, or nothing for a missing one. Print it with `<%= %>`. */
  display(value: unknown): string | Html;
  // biome-ignore lint/suspicious/noExplicitAny: each type has settings of its own
  readonly [setting: string]: any;
}

/** What a type may know of the site. */
export interface FieldEnvironment {
  readonly timezone: string;
}

/**
 * A kind of value. Its templates are `attributes/<handle>/form.eta` and `view.eta`.
 * @example { extends: 'number', display: (value) => `T${value}` }
 */
// biome-ignore lint/suspicious/noExplicitAny: a type that extends another by name has that type's value
export interface AttributeTypeDefinition<Value = any> {
  name?: string;
  /** Another type, whose parts stand in for those left out here. Settings add up, and both types validate. */
  extends?: string;
  /** What each key of this type can set. They arrive on the key: `key.hardest`. */
  settings?: FieldMap;
  /** Makes the value from front matter, a form post or code, or throws `InvalidValue`. The input is never empty. */
  parse?(input: unknown, key: Key, env: FieldEnvironment): Value;
  /** Throws `InvalidValue` for a value that this key does not allow. */
  validate?(value: Value, key: Key): void;
  /** The stored form, which is also what is exported, filtered and sorted. By default it is the value itself. */
  store?(value: Value, key: Key): Json;
  /** The reverse of `store`. */
  load?(stored: Json, key: Key): Value;
  /** Text, or markup from `html`. */
  display?(value: Value, key: Key): string | Html;
  /** The value in a new entry that was given none, where the key has no `default`. */
  blank?: Value;
  /** The media types of the uploads that this type takes. In an entry, its value is then a `StoredFile`. */
  uploads?: string[];
}
