import type { Context } from '../api/context.ts';
import type { EntityController } from '../api/forms.ts';
import type { RunHook } from '../storage/entries/write/hooks.ts';

/** One part of an entity's controller, else of the default one, with the context of the plugin that gave it. */
export function controllerPart<Name extends keyof EntityController>(
  ctx: Context,
  entity: string,
  name: Name,
): { part: NonNullable<EntityController[Name]>; ctx: Context } | undefined {
  const having = ctx.extensions('entityControllers').filter(({ definition }) => definition[name]);
  const found = having.find(({ handle }) => handle === entity) ?? having.find(({ handle }) => handle === '*');
  const part = found?.definition[name];
  return found && part && { part, ctx: found.ctx };
}

export function hooksOf(ctx: Context): RunHook {
  return async (entity, name, change) => {
    const hook = controllerPart(ctx, entity, name);
    await hook?.part(hook.ctx, change as never);
  };
}
