import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Place, type Report, SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { lineOfKey, parseData, readDataFile, readTextFile } from '../../formats/data/read-data.ts';
import { kindOf, listFiles } from '../../formats/files/list-files.ts';
import { isPlainObject, type Json } from '../../formats/json.ts';
import { keys, text } from '../../formats/shape.ts';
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

const themeShape = keys({ name: text, description: text, extends: text });

function themesIn(folder: string, label: string, id: string): [string, LayerFolder][] {
  const names = kindOf(folder) === 'folder' ? readdirSync(folder).sort() : [];
  return names
    .filter((name) => !isIgnored(name) && kindOf(join(folder, name)) === 'folder')
    .map((name) => [name, { id: `${id}:${name}`, folder: join(folder, name), label: `${label}/${name}` }]);
}

function parentOf({ folder, label }: LayerFolder, report: Report): { name: string; place: Place } | undefined {
  const name = ['theme.yaml', 'theme.yml', 'theme.toml', 'theme.json'].find((each) => kindOf(join(folder, each)));
  if (!name) return undefined;
  const file = `${label}/${name}`;
  const read = relabelled(file, report, () => readDataFile(folder, name));
  if (!read?.value) return undefined;
  themeShape(read.value, 'the theme', (message) => report.error({ file }, message));
  const parent = isPlainObject(read.value) ? read.value.extends : undefined;
  return typeof parent === 'string'
    ? { name: parent, place: { file, line: lineOfKey(read.text, ['extends']) } }
    : undefined;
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
  const builtin = themesIn(join(PACKAGE_FOLDER, 'themes'), 'precast/themes', 'builtin-theme').filter(
    ([name, { folder }]) => name === 'default' && !own.some(([, theme]) => theme.folder === folder),
  );
  const found = [...own, ...fromPlugins, ...builtin];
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

  const wanted = new Set([active.name, ...(everyTheme ? names : fromPlugins.map(([name]) => name))]);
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
