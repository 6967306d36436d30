import type { EntryOf, EntryQuery, Id, WriteOptions } from './entries.ts';
import type { ValuesOf } from './fields.ts';
import type { Operator } from './query.ts';
import type { StoredSettings } from './settings.ts';
import type { AnyValues } from './shared.ts';

/** `precast types` fills this with the site's declarations, which switches the stricter types on. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented
export interface SiteTypes {}

/** `Loose` for a program that does not include what `precast types` wrote. */
export type IfTyped<Typed, Loose> = [keyof SiteTypes] extends [never] ? Loose : Typed;

export type Declared<Part extends string> = SiteTypes extends Record<Part, infer Items> ? Items : Record<never, never>;

/** A name that is written out must be one of `Known`. One that is worked out while running can be any. */
type Name<Given extends string, Known> = string extends Given ? Given : Given extends Known ? Given : Known;

export type EntityHandle = keyof Declared<'entities'> & string;

/** An entry of one of these entities. Its `entity` tells them apart. */
export type SiteEntry<Handle extends EntityHandle = EntityHandle> = {
  [Each in Handle]: EntryOf<Declared<'entities'>[Each]> & { readonly entity: Each };
}[Handle];

type FieldName<Field extends string> =
  Field | `${Field}.${string}` | 'id' | 'slug' | 'lang' | 'createdAt' | 'updatedAt';
type Input<Field extends string> = { readonly [Handle in Field]?: unknown };

/** A query that knows the names of its entity's fields. */
interface TypedQuery<Item, Field extends string> extends EntryQuery<Item> {
  where<Given extends string>(field: Name<Given, FieldName<Field>>, value: unknown): this;
  where<Given extends string>(field: Name<Given, FieldName<Field>>, operator: Operator, value: unknown): this;
  sortBy<Given extends string>(field: Name<Given, FieldName<Field>>, direction?: 'asc' | 'desc'): this;
  keywords<Given extends string>(text: string, fields?: Name<Given, Field>[]): this;
  create(input: Input<Field>, options?: WriteOptions<Item>): Promise<Item>;
  update(
    id: Id,
    input: Input<Field>,
    options?: WriteOptions<Item> & { revision?: number | string },
  ): Promise<Item | undefined>;
}

export type EntityName<Given extends string> = IfTyped<Name<Given, EntityHandle>, string>;

export type EntriesOf<Handle> = IfTyped<
  [Handle] extends [EntityHandle]
    ? TypedQuery<SiteEntry<Handle>, keyof Declared<'entities'>[Handle] & string>
    : EntryQuery,
  EntryQuery
>;

/** The values of a category's keys. Front matter and config can have others, of which nothing is known. */
export type AttributesOf<Category extends string> = IfTyped<
  (Declared<'attributes'> extends Record<Category, infer Keys> ? ValuesOf<Keys> : unknown) & Record<string, unknown>,
  AnyValues
>;

type SettingValues = ValuesOf<Declared<'settings'>>;
/** Any key, but only if the caller names the type of its value. */
type FreeKey<Value> = [Value] extends [never] ? keyof SettingValues : string;

export interface TypedSettings extends Omit<StoredSettings, 'get'> {
  get<Key extends keyof SettingValues>(key: Key): SettingValues[Key];
  get<Key extends keyof SettingValues>(
    key: Key,
    fallback: NonNullable<SettingValues[Key]>,
  ): NonNullable<SettingValues[Key]>;
  get<Value = never>(key: FreeKey<Value>): NoInfer<Value> | undefined;
  get<Value = never>(key: FreeKey<Value>, fallback: NoInfer<Value>): NoInfer<Value>;
}
