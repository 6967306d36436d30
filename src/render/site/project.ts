import type { Settings } from '../../config/settings/settings.ts';
import type { ConfigTree } from '../../config/tree.ts';
import { mergeConfig } from '../../config/tree.ts';
import type { Plugin } from '../../host/plugins.ts';
import type { Snapshot } from './snapshot.ts';

/** What a site's folder says, apart from its pages. */
export interface Project {
  /** The site's folder. */
  root: string;
  snapshot: Snapshot;
  settings: Settings;
  /** The config files, over the plugins' defaults. */
  config: ConfigTree;
}

export function projectOf(root: string, snapshot: Snapshot, plugins: Plugin[]): Project {
  const defaults = Object.fromEntries(plugins.map(({ handle, definition }) => [handle, definition.config]));
  return { root, snapshot, settings: snapshot.settings, config: mergeConfig(snapshot.config, defaults) };
}
