import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { dump } from 'js-yaml';
import { messageOf, type Place, type Report, SiteError } from '../diagnostics/problem.ts';
import { closest } from '../diagnostics/suggest.ts';
import { lineOfKey, readDataFile } from '../formats/data/read-data.ts';
import { kindOf, listFiles } from '../formats/files/list-files.ts';
import { writeAtomic } from '../formats/files/write-atomic.ts';
import { isPlainObject, type Json, own } from '../formats/json.ts';
import type { ConfigFiles, ConfigSource } from './tree.ts';
import { valueAt, withValue } from './tree.ts';
import { escapeVariables, expandVariables, mapStrings } from './variables.ts';

const EXTENSION = /\.(ya?ml|toml|json)$/i;

/** Reads every layer that applies in the environment `PRECAST_ENV`. */
export function loadConfig(root: string, env: NodeJS.ProcessEnv, report: Report): ConfigFiles {
  const environment = environmentOf(root, env, report);
  const files = listFiles(join(root, 'config')).filter((name) => EXTENSION.test(name));
  const below = (prefix: string): string[] => files.filter((name) => name.startsWith(prefix));
  const site = files.filter((name) => !/^(saved|env)\//.test(name));

  for (const name of below('env/').filter((name) => name.split('/').length === 2)) {
    const folder = `config/${name.replace(EXTENSION, '')}/`;
    report.warn(
      { file: `config/${name}` },
      `this file is not read. An environment is a folder, as in ${folder}site.yaml`,
    );
  }

  const readLayer = (layer: ConfigSource['layer'], prefix: string, names: string[]): ConfigSource[] => {
    const sources: ConfigSource[] = [];
    for (const name of names) {
      const file = `config/${name}`;
      const path = name.slice(prefix.length).replace(EXTENSION, '').split(/[/.]/).filter(Boolean);
      const twin = sources.find((source) => source.path.join('.') === path.join('.'));
      if (twin) report.error({ file }, `${twin.file} also holds "${path.join('.')}". Merge the two into one file.`);
      const value = report.attempt({ file }, () => readValues(root, file, env, report));
      if (value !== undefined && value !== null) sources.push({ file, layer, path, value });
    }
    return sources.sort((a, b) => a.path.length - b.path.length);
  };

  return {
    sources: [
      ...readLayer('saved', 'saved/', below('saved/')),
      ...readLayer('site', '', site),
      ...(environment ? readLayer('environment', `env/${environment}/`, below(`env/${environment}/`)) : []),
    ],
  };
}

/** Where the value at `path` is written, or failing that its nearest parent. */
export function placeOfKey(root: string, files: ConfigFiles, path: string[]): Place {
  for (let length = path.length; length > 0; length--) {
    const part = path.slice(0, length);
    const source = files.sources.findLast((source) => valueAt(treeOf(source), part) !== undefined);
    if (!source) continue;
    const inside = part.slice(source.path.length);
    if (inside.length === 0) return { file: source.file };
    try {
      return { file: source.file, line: lineOfKey(readDataFile(root, source.file).text, inside) };
    } catch {
      // A server has the settings but not their files.
      return { file: source.file };
    }
  }
  return {};
}

/** Writes one key to `config/saved/`, or removes it there if `value` is undefined. */
export function saveConfig(root: string, files: ConfigFiles, path: string[], value: unknown): void {
  const [namespace = '', ...inside] = path;
  const key = `${namespace}::${inside.join('.')}`;
  if (!/^[a-z\d][\w-]*$/i.test(namespace) || (inside.length === 0 && value !== undefined && !isPlainObject(value))) {
    throw new SiteError(`cannot save "${key}". A key is a namespace and a name in it, as in "site::title".`);
  }

  const file = `config/saved/${namespace}.yaml`;
  const change = withValue({}, path, value);
  const others = files.sources.filter((source) => source.file !== file && source.layer !== 'theme');
  const rival = others.findLast((source) => hides(treeOf(source), change));
  if (rival) {
    throw new SiteError({
      ...placeOfKey(root, { sources: [rival] }, path),
      message: `cannot save "${key}": ${rival.file} would hide it. Change it there, or remove it there first.`,
    });
  }

  const twin = files.sources.find(
    (source) => source.layer === 'saved' && source.file !== file && source.path.join('.') === namespace,
  );
  if (twin) throw new SiteError({ file: twin.file, message: `cannot save "${key}". Move these settings to ${file}.` });

  // Read again, since the loaded layer has its variables replaced and may be older than an earlier save.
  const saved = existsSync(join(root, file)) ? readDataFile(root, file).value : {};
  try {
    const written = value === undefined ? undefined : mapStrings(toJson(value), escapeVariables);
    writeAtomic(join(root, file), dump(toJson(withValue(saved, inside, written) ?? {})));
  } catch (cause) {
    const message = `cannot save "${key}": ${messageOf(cause)}. The value must be plain data, and the folder writable.`;
    throw new SiteError({ file, message }, { cause });
  }
}

function environmentOf(root: string, env: NodeJS.ProcessEnv, report: Report): string | undefined {
  const name = env.PRECAST_ENV;
  const folder = join(root, 'config', 'env');
  if (!name || kindOf(folder) !== 'folder') return undefined;
  const known = readdirSync(folder);
  const guess = known.includes(name) ? undefined : closest(name, known);
  if (guess) report.warn({}, `PRECAST_ENV is "${name}", which has no folder in config/env/. Did you mean "${guess}"?`);
  return name;
}

function readValues(root: string, file: string, env: NodeJS.ProcessEnv, report: Report): Json {
  const { value, text } = readDataFile(root, file);
  const expand = (written: string, path: string[]): string =>
    expandVariables(written, env, (message) => report.error({ file, line: lineOfKey(text, path) }, message));
  return mapStrings(toJson(value), expand) as Json;
}

/** Dates become text here, so that a worker and the server see the very value that the build saw. */
function toJson(value: unknown): Json {
  const keep = (_: string, item: unknown): unknown =>
    typeof item === 'bigint' || (typeof item === 'number' && !Number.isFinite(item)) ? String(item) : item;
  return JSON.parse(JSON.stringify(value ?? null, keep));
}

function treeOf(source: ConfigSource): unknown {
  return withValue({}, source.path, source.value);
}

/** Whether merging `strong` over `weak` loses any part of `weak`. */
function hides(strong: unknown, weak: unknown): boolean {
  if (!isPlainObject(strong) || !isPlainObject(weak)) return strong !== undefined;
  return Object.entries(weak).some(([key, value]) => hides(own(strong, key), value));
}
