import type { BlockDefinition } from './block.ts';
import type { PageTypeDefinition, SinglePageDefinition } from './controller.ts';
import type { AttributeTypeDefinition, FieldMap } from './fields.ts';
import type { PluginDefinition } from './plugin.ts';
import type { Router } from './router.ts';
import type { IfTyped } from './site-types.ts';
import type { TypedAttributeType, TypedPlugin, Unchecked, WithActions } from './typed-definitions.ts';

// These only carry types. What they are given is checked when the plugin loads, so plain JavaScript is checked too.

/**
 * A plugin's default export.
 * @example export default definePlugin({ handle: 'peaks', version: '1.0.0', blocks: { latest } });
 */
export function definePlugin<
  const Blocks,
  const Entities = Record<string, FieldMap>,
  const Pages = unknown,
  const PageTypes = unknown,
  Parsed = Unchecked,
>(
  plugin: IfTyped<TypedPlugin<Blocks, Entities, Pages, PageTypes, Parsed>, PluginDefinition<Blocks, Entities>>,
): PluginDefinition<Blocks, Entities> {
  return plugin;
}

/** A block in a file of its own. The types of its options follow from their declarations. */
export function defineBlock<const Options>(block: BlockDefinition<Options>): BlockDefinition<Options> {
  return block;
}

/** An attribute type in a file of its own. */
export function defineAttributeType<Value = Unchecked, const Settings = Record<never, never>, const Parent = undefined>(
  type: IfTyped<TypedAttributeType<Value, Settings, Parent>, AttributeTypeDefinition>,
): AttributeTypeDefinition {
  return type;
}

/** A single page in a file of its own. */
export function defineSinglePage<const Actions>(
  page: IfTyped<WithActions<SinglePageDefinition, Actions>, SinglePageDefinition>,
): SinglePageDefinition {
  return page;
}

/** A page type in a file of its own. */
export function definePageType<const Actions>(
  type: IfTyped<WithActions<PageTypeDefinition, Actions>, PageTypeDefinition>,
): PageTypeDefinition {
  return type;
}

/** Routes in a file of their own, for a plugin's `routes` or for `router.group`. */
export function defineRoutes(routes: (router: Router) => void): (router: Router) => void {
  return routes;
}
