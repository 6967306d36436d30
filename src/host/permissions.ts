import type { Permission } from '../api/users.ts';
import type { Plugin } from './plugins.ts';

/** Plugins can share a permission by declaring the same handle. The first names it. */
export function permissionsOf(plugins: Plugin[]): Permission[] {
  const declared = plugins.flatMap(({ handle: plugin, definition }) =>
    Object.entries(definition.permissions ?? {}).map(([handle, name]) => ({ handle, name, plugin })),
  );
  return declared.filter(({ handle }, index) => declared.findIndex((other) => other.handle === handle) === index);
}
