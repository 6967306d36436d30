import type { Html } from '../formats/html.ts';
import type { Json } from '../formats/json.ts';
import type { EntryLink } from './entries.ts';
import type { StoredFile } from './files.ts';
import type { DeclaredText, LocalText } from './languages.ts';
import type { Query } from './query.ts';
import type { FieldError } from './reply.ts';
import type { IfTyped } from './site-types.ts';

export type Scalar = string | number | boolean;

export interface Address {
  line1?: string;
  line2?: string;
  line3?: string;
  city?: string;
  region?: string;
  postalCode?: string;
  /** Two capitals, from ISO 3166. */
  country?: string;
}

export interface SocialLink {
  service: string;
  url: string;
}

/**
 * The value of each attribute type. Values of a type that is not listed here are `unknown`.
 * @example declare module 'precast' { interface AttributeValues { grade: number } }
 */
export interface AttributeValues {
  text: string;
  textarea: string;
  number: number;
  boolean: boolean;
  rating: number;
  /** Text, where the key's `mode` is `text`. */
  date_time: Date;
  email: string;
  telephone: string;
  url: string;
  address: Address;
  select: string;
  /** The path of a topic: `Alps/Valais`. */
  topics: string;
  /** The path of a page. */
  page_selector: string;
  social_links: SocialLink[];
  /** A stored file in an entry; a path, as written, in front matter and options. */
  image_file: StoredFile | string;
  entry: EntryLink;
}

/**
 * One field of an entity, option of a block, attribute of a page or setting of a type.
 * @example { type: 'number', name: 'Height in metres', required: true, max: 8849 }
 */
export interface FieldDefinition {
  type: keyof AttributeValues | (string & {});
  /** The label. By default it is made from the handle. */
  name?: DeclaredText;
  /** A hint, shown with the form control. */
  help?: DeclaredText;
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

type One<Field> = Field extends { type: 'date_time'; mode: 'text' }
  ? string
  : Field extends { type: 'select'; options: readonly (infer Option extends string)[]; allowOther?: false }
    ? Option
    : Field extends { type: infer Type extends keyof AttributeValues }
      ? AttributeValues[Type]
      : unknown;
type Given<Field> = Field extends { multiple: true } ? One<Field>[] : One<Field>;
type Missing<Field> = Field extends { required: true } | { default: NonNullable<unknown> } ? never : undefined;

/** The values that declared fields give. One is always there if its field is `required` or has a `default`. */
export type ValuesOf<Fields> = unknown extends Fields
  ? Record<string, unknown>
  : { -readonly [Handle in keyof Fields]: Given<Fields[Handle]> | Missing<Fields[Handle]> };

/** A field after it was checked, with the defaults of its settings filled in, and its texts in the page's language. */
export interface Key {
  readonly handle: string;
  readonly name: string;
  readonly help: string | undefined;
  readonly type: string;
  /** The type, then each type that it extends. Templates are looked up in this order. */
  readonly lineage: string[];
  /** The plugin that declared the key, or `site`. */
  readonly owner: string;
  /** `page`, `file`, `site`, `user`, an entity's handle, `option` or `setting`. */
  readonly category: string;
  readonly required: boolean;
  /** As it was written. */
  readonly default: unknown;
  readonly indexed: boolean;
  readonly searchable: boolean;
  /** Its form control has several inputs, which belong in a `fieldset`. */
  readonly grouped: boolean;
  /** A value as its type shows it, or nothing for a missing one. Print it with `<%= %>`. */
  display(value: unknown): string | Html;
  /** A value as plain text, which is also what keywords are found in. */
  text(value: unknown): string;
  /** The same text, with its line breaks: one item a line. */
  textLines(value: unknown): string[];
  /** What queries compare. `where('hut', …)` tests the column `''`, and `where('hut.label', …)` the column `label`. */
  columns(value: unknown): Record<string, Scalar[]>;
  /** Narrows a query by what the type's `search` template posted. Blank input leaves it as it is. */
  filter<Q extends Query>(query: Q, input: unknown): Q;
  /** The checked value of written or posted input, else the default, else undefined. Throws `InvalidValue`. */
  parse(input: unknown): unknown;
  /** A value as the type's `form` template takes it, for editing. */
  input(value: unknown): unknown;
  // biome-ignore lint/suspicious/noExplicitAny: each type has settings of its own
  readonly [setting: string]: any;
}

/** What a type may know of the site. */
export interface FieldEnvironment {
  readonly timezone: string;
  /** The reader's language. For what is parsed, validated and stored, it is the site's own. */
  readonly lang: string;
  /** The tags of the site's `languages`. */
  readonly languages: string[];
  /** A message from the catalogues, in `lang`. */
  t(key: string, values?: Record<string, string | number | undefined>): string;
  /** Declared text in `lang`. Throws `InvalidValue` for what is neither text nor a map by language. */
  localize(text: LocalText): string;
  /** The path of the site's `url`, with no final slash: `''` or `/club`. */
  readonly base: string;
  /** The handles of the site's entities. */
  readonly entities: string[];
  readonly trees: ReadonlyMap<string, TopicTree>;
  /** Reads a date as front matter does: in the site's time zone, unless it names one. Throws `InvalidValue`. */
  parseDate(input: unknown): Date;
}

type MessageValues = Record<string, string | number | undefined>;

/** The message of the catalogues that tells a visitor why a value was refused. It is also given the name as `{field}`. */
export interface RefusalSentence {
  key: string;
  /** A function is given the key and the environment in the visitor's language. */
  values?: MessageValues | ((key: Key, env: FieldEnvironment) => MessageValues);
}

/**
 * A kind of value. Its templates are `attributes/<handle>/form.eta`, `view.eta` and `search.eta`.
 * @example { extends: 'number', display: (value) => `T${value}` }
 */
// biome-ignore lint/suspicious/noExplicitAny: a type that extends another by name has that type's value
export interface AttributeTypeDefinition<Value = any, OwnKey = Key> {
  name?: DeclaredText;
  /** One character, or a file under the plugin's `assets/`. */
  icon?: string;
  /** Another type, whose parts stand in for those left out here. Settings add up, and both types validate. */
  extends?: string;
  /** Where keys of this type can be: `page`, `file`, `site`, `user`, `entity`, `option` or `setting`. By default, anywhere. */
  categories?: string[];
  /** What each key of this type can set. They arrive on the key: `key.hardest`. */
  settings?: FieldMap;
  /** Throws `InvalidValue` for settings that do not go together. */
  validateKey?(key: OwnKey, env: FieldEnvironment): void;
  /**
   * Is given what someone has just typed into a form, and gives it as `parse` takes it, such as `12.5` for `12,5` on a
   * German page. It can throw `InvalidValue`, which makes it the place for a rule that stored values need not keep.
   */
  fromForm?(input: unknown, key: OwnKey, env: FieldEnvironment): unknown;
  /**
   * Makes the value from front matter, a form post, code or the stored form, or throws `InvalidValue`. The input is
   * never empty text. For a form whose parts are all blank, give undefined.
   */
  parse?(input: unknown, key: OwnKey, env: FieldEnvironment): Value | undefined;
  /** Throws `InvalidValue` for a value that this key does not allow. */
  validate?(value: Value, key: OwnKey, env: FieldEnvironment): void;
  /** The paths of the pages that a value refers to. Each must exist. */
  pages?(value: Value, key: OwnKey): string[];
  /** The stored form, which is also what is exported. By default it is the value itself. */
  store?(value: Value, key: OwnKey, env: FieldEnvironment): Json;
  /** The reverse of `store`. */
  load?(stored: Json, key: OwnKey, env: FieldEnvironment): Value;
  /** What the `form` template would post for a value. By default it is the stored form. */
  input?(value: Value, key: OwnKey, env: FieldEnvironment): unknown;
  /** Whether the `form` template has several inputs, and so needs a legend in place of a label. */
  grouped?(key: OwnKey): boolean;
  /** Text, or markup from `html`. */
  display?(value: Value, key: OwnKey, env: FieldEnvironment): string | Html;
  /** By default it is the display without its markup. */
  text?(value: Value, key: OwnKey, env: FieldEnvironment): string;
  /**
   * What queries compare. By default, the stored form is the main column, or if it has parts, each is a column and the
   * first is the main one too.
   * @example ({ location, label }) => ({ '': location, label })
   */
  columns?(value: Value, key: OwnKey, env: FieldEnvironment): Record<string, Scalar | Scalar[] | undefined>;
  /** Narrows a query by what the `search` template posted, which is not blank. By default, to the values given. */
  filter?<Q extends Query>(query: Q, input: unknown, key: OwnKey, env: FieldEnvironment): Q;
  /** The value in a new entry that was given none, where the key has no `default`. */
  blank?: Json | ((key: OwnKey, env: FieldEnvironment) => Value | undefined);
  /** The media types of the uploads that this type takes. In an entry, its value is then a `StoredFile`. */
  uploads?: string[];
}

/** A node of a topic tree. One with children is a category. */
export interface Topic {
  readonly name: string;
  /** The names from the top down to this one, which are the same in every language: `Alps/Valais`. */
  readonly path: string;
  /** The paths of the categories above it, nearest first. */
  readonly ancestors: string[];
  readonly children: Topic[];
}

export interface TopicTree {
  readonly name: string;
  /** The top level. */
  readonly children: Topic[];
  /** Every node by its path, each category before what it holds. */
  readonly topics: ReadonlyMap<string, Topic>;
}

/** @example ['Jura', { Alps: ['Valais', 'Bernese Oberland'] }, { Lakes: { name: { de: 'Seen', fr: 'Lacs' } } }] */
export type TopicTreeDefinition = readonly (
  | string
  | {
      readonly [category: string]:
        | TopicTreeDefinition
        | IfTyped<{ name: Record<string, string>; children?: TopicTreeDefinition }, never>;
    }
)[];

/** Declaring another's set again adds keys to it. Unless it is `locked`, a `name` renames it and `false` removes it. */
export type AttributeSetDefinition = { name?: DeclaredText; keys?: readonly string[]; locked?: boolean } | false;

/** Keys of one category that belong together, in order. */
export interface AttributeSet {
  readonly handle: string;
  readonly name: string;
  readonly owner: string;
  readonly locked: boolean;
  readonly keys: Key[];
}

export interface AttributeTypeInfo {
  readonly handle: string;
  readonly name: string;
  readonly icon: string | undefined;
  readonly categories: string[] | undefined;
  readonly settings: Key[];
}

/** The site's field model. A category is `page`, `file`, `site`, `user` or the handle of an entity. */
export interface Attributes {
  keys(category: string): Key[];
  /** @example it.attributes.key('site', 'phone').display(it.site.attributes.phone) */
  key(category: string, handle: string): Key;
  sets(category: string): AttributeSet[];
  types(): AttributeTypeInfo[];
  tree(name: string): TopicTree;
  /** Why a key's `parse` refused a value, as a whole sentence in the page's language. */
  errorOf(key: Key, error: Error): FieldError;
  /** Keys for fields of your own, such as those of a form that stores nothing. */
  fields(fields: FieldMap): Key[];
}
