import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ConfigSource } from '../../config/tree.ts';
import { type Place, Report, SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { lineOfKey, parseData, readDataFile, readTextFile } from '../../formats/data/read-data.ts';
import { kindOf, listFiles } from '../../formats/files/list-files.ts';
import { isPlainObject, type Json } from '../../formats/json.ts';
import { keys, mapOf, object, text } from '../../formats/shape.ts';
import { isIgnored } from '../../formats/text.ts';
import { PACKAGE_FOLDER } from '../../host/installation.ts';
import type { TemplateFile } from '../../render/site/snapshot.ts';

/** The folder of a theme or a plugin. */
export interface LayerFolder {
  id: string;
  /** Absolute. */
  folder: string;
  /** How messages name it. */
  label: string;
}

const THEME_FILES = ['theme.yaml', 'theme.yml', 'theme.toml', 'theme.json'];
const themeShape = keys({ name: text, description: text, extends: text, config: mapOf(object) });
/** The config that is read before the theme is known. */
const SITE_ONLY = ['site', 'cache', 'security', 'mail', 'files', 'attributes'];

function themesIn(folder: string, label: string, id: string): [string, LayerFolder][] {
  const names = kindOf(folder) === 'folder' ? readdirSync(folder).sort() : [];
  return names
    .filter((name) => !isIgnored(name) && kindOf(join(folder, name)) === 'folder')
    .map((name) => [name, { id: `${id}:${name}`, folder: join(folder, name), label: `${label}/${name}` }]);
}

function readThemeFile(
  { folder, label }: LayerFolder,
  report: Report,
): { values: Record<string, unknown>; placeOf(...path: string[]): Place & { file: string } } | undefined {
  const name = THEME_FILES.find((each) => kindOf(join(folder, each)));
  if (!name) return undefined;
  const file = `${label}/${name}`;
  const read = relabelled(file, report, () => readDataFile(folder, name));
  if (!read?.value) return undefined;
  themeShape(read.value, 'the theme', (message) => report.error({ file }, message));
  if (!isPlainObject(read.value)) return undefined;
  return { values: read.value, placeOf: (...path) => ({ file, line: lineOfKey(read.text, path) }) };
}

function parentOf(folder: LayerFolder, report: Report): { name: string; place: Place } | undefined {
  const theme = readThemeFile(folder, report);
  const name = theme?.values.extends;
  return theme && typeof name === 'string' ? { name, place: theme.placeOf('extends') } : undefined;
}

/** What a theme's folders give plugins as `config`, weakest first. `findThemes` reports a file that is broken. */
export function readThemeConfig(chain: LayerFolder[], report: Report): ConfigSource[] {
  return chain.toReversed().flatMap((folder) => {
    const theme = readThemeFile(folder, new Report());
    if (!isPlainObject(theme?.values.config)) return [];
    return Object.entries(theme.values.config).map(([handle, value]): ConfigSource => {
      const place = theme.placeOf('config', handle);
      if (SITE_ONLY.includes(handle))
        report.error(place, `a theme cannot configure "${handle}". Move it to the site's config/${handle}.yaml.`);
      return { file: place.file, layer: 'theme', path: [handle], value: JSON.parse(JSON.stringify(value)) };
    });
  });
}

/** Reads a file outside the site's folder, with problems under the name by which the site knows it. */
export function relabelled<T>(file: string, report: Report, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    report.errors.push(...error.problems.map((problem) => ({ ...problem, file })));
    return undefined;
  }
}

/** Precast's own themes. A site may have had a whole theme named `docs` before Precast did, and keeps it. */
function shippedThemes(others: [string, LayerFolder][]): [string, LayerFolder][] {
  const isWhole = (folder: string): boolean =>
    [...THEME_FILES, 'templates/layouts/default.eta'].some((file) => kindOf(join(folder, file)));
  const hasOwnDocs = others.some(([name, { folder }]) => name === 'docs' && isWhole(folder));
  return themesIn(join(PACKAGE_FOLDER, 'themes'), 'precast/themes', 'builtin-theme').filter(
    ([name, { folder }]) =>
      (name === 'default' || (name === 'docs' && !hasOwnDocs)) && !others.some(([, theme]) => theme.folder === folder),
  );
}

/**
 * Each theme's folders, strongest first. A theme can be the site's, a plugin's or Precast's own, and folders of one
 * name add up, so a site's `themes/default/` need only hold what it changes.
 */
export function findThemes(
  root: string,
  plugins: LayerFolder[],
  active: { name: string; place: () => Place },
  everyTheme: boolean,
  report: Report,
): Record<string, LayerFolder[]> {
  const fromPlugins = plugins
    .toReversed()
    .flatMap(({ id, folder, label }) => themesIn(join(folder, 'themes'), `${label}/themes`, `${id}:theme`));
  const own = themesIn(join(root, 'themes'), 'themes', 'theme');
  // The package is also the starter site, which would otherwise publish the docs theme's files as its own.
  const others = [...own, ...fromPlugins].filter(([, { folder }]) => folder !== join(PACKAGE_FOLDER, 'themes/docs'));
  const builtin = shippedThemes(others);
  const found = [...others, ...builtin];
  const names = new Set(found.map(([name]) => name));

  function chainOf(name: string, place: () => Place, trail: string[]): LayerFolder[] {
    if (!names.has(name)) report.error(place(), `${unknown('theme', name, names)} A theme is a folder in themes/.`);
    if (trail.includes(name))
      report.error(
        place(),
        `themes extend each other in a cycle: ${[...trail, name].join(' → ')}. Remove one "extends".`,
      );
    const folders = trail.includes(name) ? [] : found.flatMap(([each, folder]) => (each === name ? folder : []));
    const parent = folders.map((folder) => parentOf(folder, report)).find(Boolean);
    return parent && parent.name !== name
      ? [...folders, ...chainOf(parent.name, () => parent.place, [...trail, name])]
      : folders;
  }

  const offered = (everyTheme ? others : fromPlugins).map(([name]) => name);
  const wanted = new Set([active.name, ...offered, ...(everyTheme ? ['default'] : [])]);
  return Object.fromEntries([...wanted].map((name) => [name, chainOf(name, active.place, [])]));
}

function templateOf(file: string, name: string, source: string): TemplateFile {
  const front = name.startsWith('pages/') ? /^---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/.exec(source) : null;
  if (!front) return { file, source };
  const page = parseData(front[1] ?? '', 'yaml', 2) ?? {};
  // A comment in its place keeps the lines below where they were.
  const blank = `<% /*${front[0].replace(/[^\n]/g, '')}*/ %>`;
  return { file, source: blank + source.slice(front[0].length), page: page as Record<string, Json> };
}

/** A layer's templates, by their paths under `templates/` without the ending. */
export function readTemplates({ folder, label }: LayerFolder, report: Report): Record<string, TemplateFile> {
  const templates: Record<string, TemplateFile> = {};
  for (const path of listFiles(join(folder, 'templates')).filter((each) => each.endsWith('.eta'))) {
    const [file, name] = [`${label}/templates/${path}`, path.slice(0, -4).normalize()];
    const template = relabelled(file, report, () => templateOf(file, name, readTextFile(folder, `templates/${path}`)));
    templates[name] = template ?? { file, source: '' };
  }
  return templates;
}
