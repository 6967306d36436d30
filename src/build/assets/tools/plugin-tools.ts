import type { Plugin as VitePlugin } from 'vite';
import type { Plugin } from '../../../host/plugins.ts';

/** The Vite plugins that a site's plugins give. */
export interface PluginTools {
  /** Changes with their code. */
  stamp: string;
  /** Each with the plugin that gave it. It throws a `SiteError` that names one that fails. */
  create(): Promise<Map<VitePlugin, Plugin>>;
}
