import { join, posix, relative, sep } from 'node:path';
import { loadConfig, placeOfKey } from '../../config/files.ts';
import { readSettings, type Settings } from '../../config/settings/settings.ts';
import { mergeConfig, valueAt } from '../../config/tree.ts';
import { type Colouring, highlighterStamp } from '../../content/code/colour.ts';
import { readData } from '../../content/data-files.ts';
import { type Dialect, dialectOf } from '../../content/markdown/dialect.ts';
import { type Place, Report, SiteError } from '../../diagnostics/problem.ts';
import { readDataFile, readTextFile } from '../../formats/data/read-data.ts';
import { kindOf } from '../../formats/files/list-files.ts';
import { digest } from '../../formats/hash.ts';
import { isPlainObject, type Json, own } from '../../formats/json.ts';
import { BUILTIN_FOLDER, builtinHandles, engineStamp, isOnUnasked, SYSTEM } from '../../host/installation.ts';
import { loadPlugins, type PluginSource } from '../../host/plugins.ts';
import { withFolders } from '../../languages/site-languages.ts';
import type { Declaration, Snapshot } from '../../render/site/snapshot.ts';
import { type Assets, bundleAssets } from '../assets/assets.ts';
import { findPluginTools } from '../assets/tools/plugin-tools.ts';
import { readPluginCif } from '../plugins/cif.ts';
import { bundlePlugins, findPlugins, type PluginCode } from '../plugins/code.ts';
import { finishBody } from '../steps/finish-body.ts';
import { readAllCatalogues, warnOfUnknownLanguage } from './catalogues.ts';
import type { ContentFiles } from './content-files.ts';
import { findThemes, type LayerFolder, readTemplates, readThemeConfig } from './layers.ts';

export interface SiteSources {
  snapshot: Snapshot;
  assets: Assets;
  code: PluginCode | undefined;
}

export interface ReadOptions {
  sourceMaps?: boolean;
  /** Keeps the bundles apart from a build's, so that neither removes what the other is using. */
  dev?: boolean;
}

const stemOf = (file: string): string => posix.parse(file).name.normalize();

async function readAreas(
  site: Colouring,
  files: string[],
  dialect: Dialect,
  report: Report,
): Promise<Snapshot['areas']> {
  const areas: Snapshot['areas'] = {};
  if (files.length === 0) return areas;
  const { compileBody } = await import('../../content/body.ts');
  for (const file of files) {
    const [name, folder] = [stemOf(file), posix.dirname(posix.dirname(file))];
    const rival = own(own(areas, name), folder);
    if (rival) report.error({ file }, `${rival.file} is also the area "${name}". Keep one of them.`);
    const body = report.attempt({ file }, () => compileBody(file, readTextFile(site.root, file), 1, report, dialect));
    if (!body) continue;
    await finishBody(site, body);
    areas[name] = { ...own(areas, name), [folder]: body };
  }
  return areas;
}

function readDeclarations(root: string, forms: string[], config: Snapshot['config'], report: Report): Declaration[] {
  const declarations: Declaration[] = [];
  for (const { file, path, value } of config.sources) {
    if (path.join() !== 'attributes' || !isPlainObject(value)) continue;
    declarations.push({ file, text: readTextFile(root, file), at: [], definition: value as Record<string, Json> });
  }
  for (const file of forms) {
    const form = report.attempt({ file }, () => readDataFile(root, file));
    const handle = stemOf(file);
    if (form)
      declarations.push({
        file,
        text: form.text,
        at: ['entities', handle],
        definition: { entities: { [handle]: form.value ?? {} } },
      });
  }
  return declarations;
}

function layerOf({ name, folder, label }: { name: string; folder: string; label: string }): LayerFolder {
  return { id: `plugin:${name}`, folder, label };
}

/** It also puts the theme's config below the rest of `config`, since that can switch a built-in on. */
async function readPlugins(
  root: string,
  settings: Settings,
  config: Snapshot['config'],
  placeOf: (path: string[]) => Place,
  area: string,
  report: Report,
): Promise<{ sources: PluginSource[]; folders: LayerFolder[]; code: PluginCode | undefined }> {
  const handles = builtinHandles();
  const before = report.errors.length;
  const found = findPlugins(root, settings.plugins, handles, placeOf, report);
  const someMissing = report.errors.length > before;
  const code = await bundlePlugins(root, found, report, area);

  const installed = found.map(({ name, source: kind, folder, entry }) => ({
    name,
    kind,
    folder,
    label: `${kind === 'folder' ? 'plugins' : 'node_modules'}/${name}`,
    entry: `/${relative(folder, entry).replaceAll(sep, '/')}`,
  }));
  const active = { name: settings.theme, place: () => ({}) };
  const themes = findThemes(root, installed.map(layerOf), active, false, new Report());
  config.sources.unshift(...readThemeConfig(own(themes, settings.theme) ?? [], report));

  const tree = mergeConfig(config, {});
  const on = handles.filter((name) => name === SYSTEM || (own(settings.plugins, name) ?? isOnUnasked(name, tree)));
  const plugins = [
    ...on.map((name) => ({
      name,
      kind: 'builtin' as const,
      folder: join(BUILTIN_FOLDER, name),
      label: `precast/${name}`,
      entry: '',
    })),
    ...installed,
  ];
  const sources = plugins.map(({ name, kind, label, entry }) => ({
    name,
    kind,
    file: label + entry,
    module: entry ? code?.entries[name] : undefined,
  }));
  if (someMissing || found.some(({ name }) => !code?.entries[name])) {
    // Loading the others finds their problems. Going further would report all that the broken ones declare as unknown.
    await loadPlugins(sources, root, code?.folder ?? '', report);
    report.stopOnErrors();
  }
  return { code, sources, folders: plugins.map(layerOf) };
}

export function checkIsSite(root: string): void {
  if (['content', 'plugins', 'config'].some((folder) => kindOf(join(root, folder)) === 'folder')) return;
  const remedy = kindOf(join(root, 'dist/server'))
    ? "It has only a build: run this where the site's sources are."
    : 'Go to the site\'s folder, or start one with "precast init".';
  throw new SiteError(`this folder has no content/ folder. ${remedy}`);
}

/** Reads all of a site but its pages, bundling code and assets if they changed. */
export async function readSite(
  root: string,
  content: ContentFiles,
  report: Report,
  { sourceMaps = false, dev }: ReadOptions = {},
): Promise<SiteSources> {
  const area = dev ? '.precast/dev-' : '.precast/';
  const config = loadConfig(root, process.env, report);
  const placeOf = (path: string[]): Place => placeOfKey(root, config, path);
  const tree = mergeConfig(config, {});
  const settings = readSettings(tree, placeOf, report);
  // The dev server is its own runtime.
  if (dev) delete settings.runtime;
  settings.languages = withFolders(settings.languages, settings.lang, content.pages);
  const { sources, folders, code } = await readPlugins(root, settings, config, placeOf, `${area}code`, report);

  // Only a plugin's code can ask for another theme, so without one the others cost nothing.
  const active = { name: settings.theme, place: () => placeOf(['site', 'theme']) };
  const themes = findThemes(root, folders, active, code !== undefined, report);
  const layers = [...new Map([...folders, ...Object.values(themes).flat()].map((layer) => [layer.id, layer])).values()];
  const assetFolders = layers.map(({ id, folder, label }) => ({
    id,
    folder: join(folder, 'assets'),
    label: `${label}/assets`,
  }));
  const plugins = await findPluginTools(root, settings, sources, code);
  const assets = await bundleAssets(root, assetFolders, { sourceMaps, dev, plugins, area: `${area}assets` }, report);

  const declarations = readDeclarations(root, content.forms, config, report);
  const cif = await readPluginCif(root, { plugins: sources, code: code?.folder ?? '', declarations }, folders, report);

  const { base, lang, timezone, theme, cache } = settings;
  const dialect = dialectOf(valueAt(tree, ['site']));
  const unread = [engineStamp(), sources, code?.hash, base, lang, timezone, theme, cache.pages, cache.lifetime];
  const highlighter = report.attempt(placeOf(['site', 'highlighter']), () => highlighterStamp({ root, settings }));
  const snapshot: Snapshot = {
    config,
    settings,
    plugins: sources,
    code: code?.folder ?? '',
    codeStamp: digest(
      JSON.stringify([
        ...unread,
        settings.languages,
        highlighter,
        dialect,
        settings.runtime,
        valueAt(tree, ['attributes']),
        cif,
      ]),
    ),
    declarations: [...cif, ...declarations],
    layers: Object.fromEntries(
      layers.map((layer) => [
        layer.id,
        { templates: readTemplates(layer, report), assets: assets.layers[layer.id] ?? {} },
      ]),
    ),
    themes: Object.fromEntries(Object.entries(themes).map(([name, chain]) => [name, chain.map(({ id }) => id)])),
    catalogues: readAllCatalogues(root, layers, report),
    data: readData(root, content.data, report),
    areas: await readAreas({ root, settings }, content.areas, dialect, report),
    files: [...content.others, ...content.untouched],
  };
  warnOfUnknownLanguage(snapshot, () => placeOf(['site', 'lang']), report);
  return { snapshot, assets, code };
}
