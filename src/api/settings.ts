import type { Key } from './fields.ts';
import type { Config } from './services.ts';

/**
 * Settings in the database, over those of `ctx.config`, with the same keys. Reading one makes the output live.
 * @example ctx.settings.get('perPage'); await ctx.settings.save('perPage', 20)
 */
export interface StoredSettings extends Config {
  /** Stores any JSON value, or with `undefined` removes the stored one. A declared setting throws `InvalidValue`. */
  save(key: string, value: unknown): Promise<void>;
  /** Whether the value is a password or the like, which no page or log should show. */
  isSecret(key: string): boolean;
}

/** A plugin that is on. */
export interface PluginInfo {
  readonly handle: string;
  readonly name: string;
  readonly description: string | undefined;
  readonly version: string;
  readonly kind: 'builtin' | 'folder' | 'package';
  readonly requires: Record<string, string>;
  readonly settings: Key[];
}
