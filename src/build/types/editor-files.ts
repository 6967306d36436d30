import { join } from 'node:path';
import { LIB_FOLDER, PACKAGE_FOLDER } from '../../host/installation.ts';
import type { Project } from '../../render/site/project.ts';
import type { Registry } from '../../render/site/registry.ts';
import { findPackage } from '../bundler/packages.ts';
import { declarationsOf } from './declarations.ts';
import { configSchemas, formSchema } from './schemas.ts';

export const TYPES_FOLDER = '.precast/types';

/** Plugins are bundled, and a site need not have Precast in `node_modules`. No path here is one machine's. */
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: 'es2023',
    lib: ['es2023', 'dom', 'dom.iterable'],
    module: 'preserve',
    moduleResolution: 'bundler',
    allowImportingTsExtensions: true,
    noUncheckedSideEffectImports: false,
    skipLibCheck: true,
    paths: { precast: [`./${TYPES_FOLDER}/precast.d.ts`] },
  },
  include: [`${TYPES_FOLDER}/site.d.ts`, 'plugins', 'themes'],
};

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
const quotedPath = (...parts: string[]): string => JSON.stringify(join(...parts).replaceAll('\\', '/'));

/** Leads to the running copy, as `'precast'` does in a build, and to Node's types if there are any. */
function packageLink(root: string): string {
  const node = findPackage('@types/node', root) ?? findPackage('@types/node', PACKAGE_FOLDER);
  const reference = node ? `/// <reference path=${quotedPath(node, 'index.d.ts')} />\n` : '';
  return `${reference}export * from ${quotedPath(LIB_FOLDER, 'index.js')};\n`;
}

export interface EditorFiles {
  /** By their paths from the site's folder. They are Precast's own, and are written anew each time. */
  generated: Record<string, string>;
  /** Files that lead an editor to those. They are the site's own once they exist. */
  starters: Record<string, string>;
}

export function editorFiles(site: Project & Registry): EditorFiles {
  const schemas = [
    { name: 'form', schema: formSchema(site), files: 'content/_forms/*' },
    ...Object.entries(configSchemas(site)).map(([name, schema]) => ({
      name: `config/${name}`,
      schema,
      files: `config/**/${name}`,
    })),
  ].map((each) => ({ ...each, path: `${TYPES_FOLDER}/${each.name}.schema.json` }));
  const draft = { $schema: 'http://json-schema.org/draft-07/schema#' };
  return {
    generated: {
      [`${TYPES_FOLDER}/site.d.ts`]: declarationsOf(site),
      [`${TYPES_FOLDER}/precast.d.ts`]: packageLink(site.root),
      ...Object.fromEntries(schemas.map(({ path, schema }) => [path, json({ ...draft, ...schema })])),
    },
    starters: {
      'tsconfig.json': json(TSCONFIG),
      '.vscode/settings.json': json({
        'yaml.schemas': Object.fromEntries(
          schemas.map(({ path, files }) => [`./${path}`, [`${files}.yaml`, `${files}.yml`]]),
        ),
        'json.schemas': schemas.map(({ path, files }) => ({ url: `./${path}`, fileMatch: [`${files}.json`] })),
      }),
    },
  };
}
