import type { Context } from './context.ts';
import type { ActionDefinition, ActionFunction, PageTypeDefinition, SinglePageDefinition } from './controller.ts';
import type { AttributeTypeDefinition, AttributeValues, FieldMap, Key, ValuesOf } from './fields.ts';
import type { EntityController } from './forms.ts';
import type { NamedMembers, WithParams } from './params.ts';
import type { PluginDefinition } from './plugin.ts';
import type { AnyValues } from './shared.ts';
import type { Declared, EntityHandle, SiteEntry } from './site-types.ts';

// What the `define` functions take in a site that has run `precast types`. Each gives back the plain definition.

/** What nothing declares is not checked. */
export type Unchecked = AnyValues[string];

/** An action without `params` may inherit them. */
interface TypedAction<Names> extends Omit<ActionDefinition, 'params' | 'run'> {
  params?: Names & readonly string[];
  run: ActionFunction<Names extends readonly string[] ? WithParams<Context, Names[number]> : Context>;
}

/** `Actions` has the `params` of each action. */
export type WithActions<Definition, Actions> = Omit<Definition, 'actions'> & {
  actions?: { [Name in keyof Actions]: ActionFunction | TypedAction<Actions[Name]> };
};

type Types = Declared<'attributeTypes'>;
type SettingsOf<Type> =
  Types extends Record<Type & string, { settings: infer Settings }> ? ValuesOf<Settings> : unknown;
type KeyWith<Settings> = NamedMembers<Key> & Readonly<Settings>;

export type TypedAttributeType<Value, Settings, Parent> = Omit<
  AttributeTypeDefinition<Value, KeyWith<ValuesOf<Settings> & SettingsOf<Parent>>>,
  'settings' | 'extends'
> & { settings?: Settings & FieldMap; extends?: Parent };

/** The compiler can follow only one `parse` in each call of `definePlugin`, whose result is `Parsed`. */
type ValueOfType<Type, Parsed> = Type extends { type: infer Listed extends keyof AttributeValues }
  ? AttributeValues[Listed]
  : Type extends { onlyParser: true }
    ? Parsed
    : Unchecked;

type InlineTypes<Parsed> = {
  [Handle in keyof Types]?: AttributeTypeDefinition<ValueOfType<Types[Handle], Parsed>, KeyWith<SettingsOf<Handle>>>;
};

type Controllers = { [Handle in EntityHandle]?: EntityController<SiteEntry<Handle>> } & {
  '*'?: EntityController<SiteEntry>;
};

type Plain<Blocks, Entities> = PluginDefinition<Blocks, Entities, Context>;

export interface TypedPlugin<Blocks, Entities, Pages, PageTypes, Parsed>
  extends Omit<Plain<Blocks, Entities>, 'singlePages' | 'pageTypes' | 'attributeTypes' | 'extensions'> {
  singlePages?: { [Path in keyof Pages]: WithActions<SinglePageDefinition, Pages[Path]> };
  pageTypes?: { [Handle in keyof PageTypes]: WithActions<PageTypeDefinition, PageTypes[Handle]> };
  attributeTypes?: InlineTypes<Parsed>;
  extensions?: Omit<NonNullable<PluginDefinition['extensions']>, 'entityControllers'> & {
    entityControllers?: Controllers;
  };
}
