import { posix } from 'node:path';
import { parseLeniently } from '../reading/front-matter.ts';
import { OUTSIDE, pathOf } from '../reading/old-folder.ts';
import type { Reading, Values } from '../reading/old-site.ts';
import { listOf, merged, recordOf, textOf, withOverrides } from '../reading/values.ts';

export interface MkDocsConfig {
  file: string;
  settings: Values;
  docs: string;
  /** Each with its options, by the last part of its name. */
  plugins: Map<string, Values>;
  extensions: Map<string, Values>;
}

const FROM_ENVIRONMENT = /^(.*?)!ENV\s+(?:\[([^\]\n]*)\]|\S+)/gm;
const DECIDES_URLS = /^(site_url|site_name|docs_dir|use_directory_urls):/;

/** YAML's tags name Python code, or a variable of the environment, which takes its default. */
function withoutTags(text: string, file: string, { report, overrides }: Reading): string {
  const withDefaults = text.replace(FROM_ENVIRONMENT, (_, start: string, list = '') => {
    const key = DECIDES_URLS.exec(start)?.[1];
    if (key && !overrides.some(([given]) => given === key))
      report.task({ file }, `"${key}" comes from the environment, and takes its default. Give it as --set ${key}=…`);
    return start + (list.includes(',') ? list.slice(list.lastIndexOf(',') + 1) : 'null');
  });
  return withDefaults.replace(/(?<=[:-] +)!(?:!python\/\S*|relative\b.*)/g, '');
}

function settingsIn(file: string, reading: Reading, seen: string[]): Values {
  const settings = recordOf(
    parseLeniently(withoutTags(reading.folder.read(file), file, reading), 'yaml', file, reading),
  );
  const parent = textOf(settings.INHERIT);
  if (!parent || seen.includes(file)) return settings;
  const inherited = pathOf(posix.dirname(file), parent);
  if (!reading.folder.has(inherited)) reading.report.task({ file }, `INHERIT names a file that ${OUTSIDE}`);
  return merged(settingsIn(inherited, reading, [...seen, file]), settings);
}

/** They are written as a list of names and maps, or as one map. */
function byName(value: Values[string] | undefined): Map<string, Values> {
  const entries = listOf(value).flatMap((item) =>
    Object.entries(typeof item === 'string' ? { [item]: {} } : recordOf(item)),
  );
  return new Map(entries.map(([name, options]) => [name.replace(/.*[./]/, ''), recordOf(options)]));
}

export function readConfig(reading: Reading): MkDocsConfig {
  const file = reading.folder.has('mkdocs.yml') ? 'mkdocs.yml' : 'mkdocs.yaml';
  const settings = withOverrides(settingsIn(file, reading, []), reading.overrides);
  const docs = pathOf(textOf(settings.docs_dir) ?? 'docs');
  return { file, settings, docs, plugins: byName(settings.plugins), extensions: byName(settings.markdown_extensions) };
}
