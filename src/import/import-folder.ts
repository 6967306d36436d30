import { readdirSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Report, SiteError } from '../diagnostics/problem.ts';
import { parseData } from '../formats/data/read-data.ts';
import { kindOf } from '../formats/files/list-files.ts';
import type { Json } from '../formats/json.ts';
import { convertSite } from './convert/convert-site.ts';
import { type Generator, generatorOf } from './generators.ts';
import { type NewSite, reportFolderOf } from './new-site.ts';
import { isInside, OldFolder } from './reading/old-folder.ts';
import { ImportReport } from './report.ts';

function checkKind(generator: Generator, folder: string): void {
  if (kindOf(folder) !== 'folder')
    throw new SiteError({
      file: folder,
      message: `there is no such folder. Name the folder of the ${generator.name} site.`,
    });
  if (generator.isIn(folder)) return;
  const [handle, other] = generatorOf(folder) ?? [];
  const inner = readdirSync(folder).find((name) => generator.isIn(join(folder, name)));
  const remedy = other
    ? `It looks like a ${other.name} site: run "precast import ${handle}".`
    : `Name the folder that has${inner ? `, such as ${join(folder, inner)}` : ''}.`;
  const message = `is not a ${generator.name} site: it has no ${generator.sign}. Nothing was written. ${remedy}`;
  throw new SiteError({ file: folder, message });
}

/** A value is JSON if it reads as that, and otherwise text. */
function overrideOf(flag: string): [string, Json] {
  const [, key, text = ''] = /^([\w.-]+)=(.*)$/s.exec(flag) ?? [];
  if (!key) throw new SiteError(`--set "${flag}" is no setting. Write it as in --set url=https://example.org`);
  return [key, new Report().attempt({}, () => parseData(text, 'json')) ?? text];
}

export interface FolderOptions {
  /** Settings of the old site, written as `key=value`. */
  set: string[];
  /** A folder around the site's, which may be read too. */
  within?: string;
}

/** The site that another generator's folder describes. */
export async function importFolder(
  generator: Generator,
  path: string,
  { set, within = path }: FolderOptions,
): Promise<NewSite> {
  checkKind(generator, path);
  if (kindOf(within) !== 'folder' || !isInside(realpathSync(within), realpathSync(path)))
    throw new SiteError({ file: within, message: `does not hold ${path}. Give --within a folder that does.` });
  const report = new ImportReport(generator.name, reportFolderOf(generator.name.toLowerCase()));
  const reading = { folder: new OldFolder(path, report, within), report, overrides: set.map(overrideOf) };
  const site = convertSite(await generator.read(reading), reading);
  if ([...site.texts.keys(), ...site.copies.keys()].some((file) => isInside(reading.folder.root, resolve(file)))) {
    const message = 'the new site would be written into this one. Nothing was written. Use an empty folder outside it.';
    throw new SiteError({ file: path, message });
  }
  return site;
}
