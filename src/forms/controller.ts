import type { Context } from '../api/context.ts';
import type { Extension } from '../api/extensions.ts';
import type { EntityController } from '../api/forms.ts';
import type { RunHook } from '../storage/entries/write/hooks.ts';

type PartName = Exclude<keyof EntityController, 'always'>;
type Controller = Extension<EntityController>;

/** Whether a controller for all entities gives way, in this part, to one entity's own. */
function givesWay(general: Controller, own: Controller, name: PartName): boolean {
  if (general.definition.always) return false;
  // A plugin that checks its own entity must not switch off another plugin's rule unawares.
  return name !== 'validate' || general.plugin === own.plugin;
}

/** One part of every controller that applies to an entity, in the order to run them, each with its plugin's context. */
export function controllerParts<Name extends PartName>(
  ctx: Context,
  entity: string,
  name: Name,
): { part: NonNullable<EntityController[Name]>; ctx: Context }[] {
  const having = ctx.extensions('entityControllers').filter(({ definition }) => definition[name]);
  const own = having.filter(({ handle }) => handle === entity);
  const general = having.filter((each) => each.handle === '*' && !own.some((mine) => givesWay(each, mine, name)));
  return [...general, ...own].flatMap(({ definition, ctx }) => {
    const part = definition[name];
    return part ? [{ part, ctx }] : [];
  });
}

export function hooksOf(ctx: Context): RunHook {
  return async (entity, name, change) => {
    for (const hook of controllerParts(ctx, entity, name)) await hook.part(hook.ctx, change as never);
  };
}
