import type { Context } from './context.ts';

/**
 * What each extension point takes. The plugin that lists a point in `extensionPoints` types it here.
 * @example declare module 'precast' { interface Extensions { mapLayers: { tiles: string } } }
 */
// biome-ignore lint/suspicious/noEmptyInterface: plugins add to it
export interface Extensions {}

/** One thing that a plugin gave to an extension point. */
export interface Extension<Definition> {
  handle: string;
  /** The handle of the plugin that gave it. */
  plugin: string;
  definition: Definition;
  /** The context to call its functions with, in which that plugin's own configuration is the default. */
  ctx: Context;
}
