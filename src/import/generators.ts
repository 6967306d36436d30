// This file loads with every build, so it only looks at names, and the readers load when they are asked for.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf } from '../formats/files/list-files.ts';
import type { OldSite, Reading } from './reading/old-site.ts';

export interface Generator {
  name: string;
  /** What one of its sites has, for a message. */
  sign: string;
  isIn(folder: string): boolean;
  read(reading: Reading): Promise<OldSite>;
}

const hasAny = (folder: string, stems: string[], endings: string[]): string[] =>
  stems.flatMap((stem) => endings.map((ending) => join(folder, stem + ending))).filter((path) => existsSync(path));

const DATA = ['.toml', '.yaml', '.yml', '.json'];

/** `config.toml` and `_config.yml` are other tools' names too, so it takes a look inside, or beside. */
const says = (file: string, words: RegExp): boolean =>
  kindOf(file) === 'file' && words.test(readFileSync(file, 'latin1'));

export const GENERATORS: Record<string, Generator> = {
  jekyll: {
    name: 'Jekyll',
    sign: '_config.yml or _posts/',
    isIn: (folder) =>
      hasAny(folder, ['_posts', '_config.yml', '_config.yaml', '_config.toml'], ['']).length > 0 &&
      !says(join(folder, '_config.yml'), /^(?:source_dir|new_post_name):/m),
    read: async (reading) => (await import('./jekyll/read-site.ts')).readJekyll(reading),
  },
  hugo: {
    name: 'Hugo',
    sign: 'hugo.toml, config.toml or config/_default/',
    isIn: (folder) =>
      hasAny(folder, ['hugo', 'config/_default/hugo', 'config/_default/config'], DATA).length > 0 ||
      hasAny(folder, ['config'], DATA).some(
        (file) => !says(file, /^base_url\b/m) && (says(file, /baseurl/i) || existsSync(join(folder, 'content'))),
      ),
    read: async (reading) => (await import('./hugo/read-site.ts')).readHugo(reading),
  },
  mkdocs: {
    name: 'MkDocs',
    sign: 'mkdocs.yml',
    isIn: (folder) => hasAny(folder, ['mkdocs'], ['.yml', '.yaml']).length > 0,
    read: async (reading) => (await import('./mkdocs/read-site.ts')).readMkDocs(reading),
  },
  docusaurus: {
    name: 'Docusaurus',
    sign: 'docusaurus.config.js',
    isIn: (folder) => hasAny(folder, ['docusaurus.config'], ['.js', '.ts', '.mjs', '.cjs', '.mts']).length > 0,
    read: async (reading) => (await import('./docusaurus/read-site.ts')).readDocusaurus(reading),
  },
};

export function generatorOf(folder: string): [string, Generator] | undefined {
  return Object.entries(GENERATORS).find(([, generator]) => generator.isIn(folder));
}

/** What to tell someone who builds another generator's site. A folder that has our config is ours. */
export function importHint(folder: string): string | undefined {
  const [handle, generator] = (hasAny(folder, ['config/site'], DATA).length === 0 && generatorOf(folder)) || [];
  const command = `precast import ${handle} <this folder>`;
  return (
    generator && `This looks like a ${generator.name} site. To keep its URLs, run "${command}" in an empty folder.`
  );
}
