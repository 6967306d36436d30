import type { EntityController } from '../../../api/forms.ts';

export type HookName = Extract<keyof EntityController, `${'before' | 'after'}${string}`>;

/** Runs one of the hooks of an entity's controller, if it has that hook. */
export type RunHook = <Name extends HookName>(
  entity: string,
  name: Name,
  change: Parameters<NonNullable<EntityController[Name]>>[1],
) => Promise<void>;
