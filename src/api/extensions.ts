import type { Access } from './access.ts';
import type { Context } from './context.ts';
import type { FilePermission, FileProcessor } from './files.ts';
import type { AntiSpamProvider, CaptchaProvider, EntityController, FormContext } from './forms.ts';
import type { CacheDriver } from './services.ts';

/**
 * What each extension point takes. The plugin that lists a point in `extensionPoints` types it here.
 * @example declare module 'precast' { interface Extensions { mapLayers: { tiles: string } } }
 */
export interface Extensions {
  /** By the entity's handle, or `*` for all. */
  entityControllers: EntityController;
  formContexts: FormContext;
  captchas: CaptchaProvider;
  antiSpam: AntiSpamProvider;
  fileProcessors: FileProcessor;
  filePermissions: FilePermission;
  /** Makes a driver that `config/cache.yaml` can name, from its pool's settings. */
  cacheDrivers: (settings: Record<string, unknown>) => CacheDriver;
  /** Opens the dashboard at and below `path`, and nowhere else, to those who have `access`. */
  dashboardEntrances: { path: string; access: Access };
}

/** One thing that a plugin gave to an extension point. */
export interface Extension<Definition> {
  handle: string;
  /** The handle of the plugin that gave it. */
  plugin: string;
  definition: Definition;
  /** The context to call its functions with, in which that plugin's own configuration is the default. */
  ctx: Context;
}
