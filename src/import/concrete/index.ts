import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseCif } from '../../build/cif/xml.ts';
import { Report, SiteError } from '../../diagnostics/problem.ts';
import { kindOf } from '../../formats/files/list-files.ts';
import type { NewSite } from '../new-site.ts';
import { findFiles } from './files.ts';
import { ConcreteReport } from './report.ts';
import { convertSite } from './site.ts';

/** Where a starting point and a package keep their files. */
const USUAL_FOLDERS = ['files', 'content_files'];

/** The site that a Concrete CMS export describes. `files` is the folder of its uploads. */
export function importConcrete(file: string, files: string | undefined): Promise<NewSite> {
  if (kindOf(file) !== 'file')
    throw new SiteError({ file, message: 'there is no such file. Name the XML file of the export.' });
  const folder =
    files ?? USUAL_FOLDERS.map((name) => join(dirname(file), name)).find((path) => kindOf(path) === 'folder');
  if (folder !== undefined && kindOf(folder) !== 'folder') {
    throw new SiteError({
      file: folder,
      message: "there is no such folder. Give --files the folder of the site's uploads.",
    });
  }
  const report = new Report();
  const root = report.attempt({ file }, () => parseCif(readFileSync(file), file, report));
  if (!root) throw new SiteError(report.errors);

  const importReport = new ConcreteReport();
  for (const warning of report.warnings) importReport.warn(warning, warning.message);
  return convertSite(root, folder === undefined ? [] : findFiles(folder, file), importReport);
}
