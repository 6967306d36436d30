import type { FieldMap, Key, ValuesOf } from './fields.ts';
import type { StoredFile } from './files.ts';
import type { EntityForm, FormDefinition, ReplyMail } from './forms.ts';
import type { DeclaredText } from './languages.ts';
import type { StoredQuery } from './query.ts';
import type { FieldError } from './reply.ts';
import type { AnyValues } from './shared.ts';

/** A kind of stored entry. A file in `content/_forms/` has the same keys. */
export interface EntityDefinition<Fields = FieldMap> {
  name?: DeclaredText;
  /** The handle that it had before it was renamed, or a list of them. Their entries become its own. */
  was?: string | string[];
  /** A field of type `entry` is an association. One that was renamed says `was: 'old_handle'`. */
  fields: Fields & FieldMap;
  /** What an entry is called: a field's handle, or a pattern such as `{name} ({height} m)`. */
  label?: string;
  /** The field from which each entry gets its `slug`. */
  slug?: string;
  forms?: Record<string, FormDefinition>;
  /** The captcha of its forms. */
  captcha?: string | false;
  /** The addresses to tell of a new entry. */
  notify?: string | string[];
  /** What is mailed to the form's first `email` field. */
  reply?: ReplyMail;
  /** The label of the form's button. */
  submit?: DeclaredText;
  /** What a visitor reads after sending the form. */
  confirmation?: DeclaredText;
}

/** Its texts are in the page's language. */
export interface Entity {
  readonly handle: string;
  readonly name: string;
  /** The plugin that declared the entity, or `site`. */
  readonly owner: string;
  readonly keys: Key[];
  /** The pattern of an entry's label, with handles in braces. */
  readonly label: string;
  /** The handle of the field that slugs are made from. */
  readonly slug: string | undefined;
  /** From each former handle of a field to its present one. */
  readonly renamed: Record<string, string>;
  /** The handles in its own `was`. */
  readonly formerHandles: string[];
  readonly forms: EntityForm[];
  readonly notify: string[];
  readonly reply?: ReplyMail<string>;
  readonly submit: string | undefined;
  readonly confirmation: string | undefined;
  /** Plain text, and never empty. */
  labelOf(entry: Entry): string;
}

/** `lang` is the language of the page that an entry was sent from, unless its entity has a field of that name. */
type SentIn<Values> = 'lang' extends keyof Values ? unknown : { readonly lang?: string };

/** Values by their fields' handles. A field without a value is undefined. */
export type Entry<Values = AnyValues> = Readonly<Values> &
  SentIn<Values> & {
    readonly id: number;
    readonly entity: string;
    /** Unique in its entity and never changed. It is there if the entity says `slug`. */
    readonly slug?: string;
    /** Counts the entry's changes, from 1. */
    readonly revision: number;
    readonly spam: boolean;
    readonly createdAt: Date;
    readonly updatedAt: Date;
  };

/**
 * The value of an `entry` field. In an entry, it has the other's label and values too. Elsewhere it has the id or slug
 * that was written, and `ctx.entries(link.entity).get(link)` gives the rest.
 */
export interface EntryLink extends Readonly<AnyValues> {
  readonly entity: string;
  readonly id?: number;
  readonly slug?: string;
  readonly label?: string;
}

/** In an entry, a file is always a stored one. */
type Kept<Value> = [Extract<Value, StoredFile>] extends [never] ? Value : Exclude<Value, string>;

/** The entry that declared fields give. */
export type EntryOf<Fields> = Entry<{ [Handle in keyof ValuesOf<Fields>]: Kept<ValuesOf<Fields>[Handle]> }>;

/** An id, or a URL parameter that may hold one. Anything that is not an id finds nothing. */
export type Id = number | string | undefined;

export interface WriteOptions<Item = Entry> {
  /** Flags the entry as spam, or takes the flag off. */
  spam?: boolean;
  /** The language that a new entry was sent in. */
  lang?: string;
  /** Runs inside the write's transaction, which it undoes by throwing. */
  within?(entry: Item): unknown;
}

/**
 * The entries of one entity, oldest first unless sorted. `get`, `update` and `delete` keep within its filters.
 * @example await ctx.entries('peak').where('height', '>', 4000).sortBy('name').all()
 */
export interface EntryQuery<Item = Entry> extends StoredQuery<Item> {
  /** Keeps entries that have every word, ignoring case and accents: in `fields`, else in the label and `indexed` fields. */
  keywords(text: string, fields?: string[]): this;
  /** Only the entries flagged as spam, which are otherwise left out. */
  spam(): this;
  /** What `precast entries export` writes, for just these entries, a batch at a time. */
  export(format: 'csv' | 'json'): Promise<ReadableStream<Uint8Array>>;
  get(id: Id | EntryLink): Promise<Item | undefined>;
  /** What `create` would refuse, or `update` if `id` is given. Nothing is stored. */
  check(input: Readonly<Record<string, unknown>>, id?: Id): Promise<FieldError[]>;
  /** Takes a form post or values from code, and ignores names that are not fields. Throws `InvalidEntry`. */
  create(input: Readonly<Record<string, unknown>>, options?: WriteOptions<Item>): Promise<Item>;
  /**
   * Changes only the fields that `input` names; `null` empties one. Undefined if there is no such entry.
   * Throws `InvalidEntry` if `revision` is given and the entry has changed since.
   */
  update(
    id: Id,
    input: Readonly<Record<string, unknown>>,
    options?: WriteOptions<Item> & { revision?: number | string },
  ): Promise<Item | undefined>;
  /** False if there was no such entry. Throws `InvalidEntry` if an association says `onDelete: 'restrict'`. */
  delete(id: Id): Promise<boolean>;
}
