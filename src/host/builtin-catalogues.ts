import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Report } from '../diagnostics/problem.ts';
import { readDataFile } from '../formats/data/read-data.ts';
import { type Catalogue, catalogueOf } from '../languages/catalogue.ts';
import { PACKAGE_FOLDER } from './installation.ts';

/** The installed package does not change while it runs. */
const known = new Map<string, Catalogue>();

/**
 * What these folders of the package, such as `themes/default`, say in the language of this folded tag. Only the
 * languages that are asked for are ever read.
 */
export function builtinCatalogues(folders: string[], lang: string): Catalogue[] {
  // The tag can come from a request, and becomes part of a path.
  if (!/^[a-z]{2,3}(-[a-z\d]{1,8})*$/.test(lang)) return [];
  return folders.flatMap((folder) => {
    const path = `${folder}/locales/${lang}.yaml`;
    if (!known.has(path) && existsSync(join(PACKAGE_FOLDER, path))) {
      const { value, text } = readDataFile(PACKAGE_FOLDER, path);
      const report = new Report();
      known.set(path, catalogueOf({ file: `precast/${path}`, text, lang }, value, report));
      report.stopOnErrors();
    }
    return known.get(path) ?? [];
  });
}
