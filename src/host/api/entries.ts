import type { FieldMap, Key } from './fields.ts';
import type { Paginated, Query } from './query.ts';

/** A kind of stored entry. A file in `content/_forms/` has the same keys. */
export interface EntityDefinition {
  name?: string;
  fields: FieldMap;
  /** The addresses to tell of a new entry. */
  notify?: string | string[];
  /** The label of the form's button. */
  submit?: string;
  /** What a visitor reads after sending the form. */
  confirmation?: string;
}

export interface Entity {
  readonly handle: string;
  readonly name: string;
  /** The plugin that declared the entity, or `site`. */
  readonly owner: string;
  readonly keys: Key[];
  readonly notify: string[];
  readonly submit: string | undefined;
  readonly confirmation: string | undefined;
}

/** Values by their fields' handles. A field without a value is undefined. */
export interface Entry {
  readonly id: number;
  readonly entity: string;
  readonly createdAt: Date;
  readonly updatedAt: Date;
  // biome-ignore lint/suspicious/noExplicitAny: the entity's fields decide the shape
  readonly [field: string]: any;
}

/** An id, or a URL parameter that may hold one. Anything that is not an id finds nothing. */
export type Id = number | string | undefined;

/**
 * The entries of one entity, oldest first unless sorted. `get`, `update` and `delete` keep within its filters.
 * @example await ctx.entries('peak').where('height', '>', 4000).sortBy('name').all()
 */
export interface EntryQuery extends Query {
  all(): Promise<Entry[]>;
  first(): Promise<Entry | undefined>;
  count(): Promise<number>;
  /** `page` can come straight from the URL: what is not a page number gives the first page. */
  paginate(perPage: number, page?: number | string): Promise<Paginated<Entry>>;
  get(id: Id): Promise<Entry | undefined>;
  /** Takes a form post or values from code, and ignores names that are not fields. Throws `InvalidEntry`. */
  create(input: Readonly<Record<string, unknown>>): Promise<Entry>;
  /** Changes only the fields that `input` names; `null` empties one. Undefined if there is no such entry. */
  update(id: Id, input: Readonly<Record<string, unknown>>): Promise<Entry | undefined>;
  /** False if there was no such entry. */
  delete(id: Id): Promise<boolean>;
}
