import type { Settings } from '../../config/settings/settings.ts';
import type { ConfigFiles } from '../../config/tree.ts';
import type { Body } from '../../content/page-meta.ts';
import type { Json } from '../../formats/json.ts';
import type { PluginSource } from '../../host/plugins.ts';
import type { Images } from '../../images/variants.ts';
import type { Catalogue } from '../../languages/catalogue.ts';
import type { Audience } from '../../security/access.ts';
import type { Published } from '../output/published.ts';

export interface TemplateFile {
  /** How messages name it. */
  file: string;
  source: string;
  /** The front matter of a template under `pages/`, which makes it a single page with no code. */
  page?: Record<string, Json>;
}

/** The built files of one thing under `assets/`. */
export interface Asset {
  css: string[];
  js: string[];
  file?: string;
}

/** What one theme or plugin brings. */
export interface Layer {
  templates: Record<string, TemplateFile>;
  assets: Record<string, Asset>;
}

/** A site's file that declares what a plugin could, such as a form. */
export interface Declaration {
  file: string;
  text: string;
  /** Where the file's top level sits in `definition`. */
  at: string[];
  definition: Record<string, Json>;
  /** The plugin whose `cif` names the file. */
  plugin?: string;
  /** For a file whose keys are not in `text`: lines by path, such as `entities/contact`. */
  lines?: Record<string, number>;
}

/**
 * Everything but the pages that a renderer needs of a site's folder. It is plain JSON: the build reads it once, and
 * hands the same to its workers and to the server, which is why neither reads the sources.
 */
export interface Snapshot {
  config: ConfigFiles;
  settings: Settings;
  plugins: PluginSource[];
  /** The folder of the bundled plugins, from the site's. */
  code: string;
  /** A hash of what any output can depend on without reading it: the code, and a few settings. */
  codeStamp: string;
  declarations: Declaration[];
  /** By `theme:<name>` and `plugin:<name>`. */
  layers: Record<string, Layer>;
  /** Each theme's layers, strongest first. */
  themes: Record<string, string[]>;
  /** Those of the site, its themes and its plugins, strongest first. */
  catalogues: Catalogue[];
  data: Record<string, Json>;
  /** Shared areas by name, and then by the folder that holds the `_areas/`. */
  areas: Record<string, Record<string, Body>>;
  /** The files in `content/` that are published as they are. */
  files: string[];
  /** Those of them that are images. */
  images?: Images;
  /** Only in `dist/`. */
  published?: Published;
  /** Those that only the server hands out, by their paths in the site. `from` is the file that the build copies. */
  restricted?: Record<string, { audience: Audience; from: string }>;
}
