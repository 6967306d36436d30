import { copyFileSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { parseCif } from '../build/cif/xml.ts';
import { Report, SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { kindOf } from '../formats/files/list-files.ts';
import { removeTree } from '../formats/files/trees.ts';
import { findFiles } from '../import/concrete/files.ts';
import { ImportReport, REPORT_FOLDER } from '../import/concrete/report.ts';
import { convertSite } from '../import/concrete/site.ts';
import { printWarnings } from './terminal.ts';

/** Where a starting point and a package keep their files. */
const USUAL_FOLDERS = ['files', 'content_files'];

function checkFree(files: string[], force: boolean): void {
  const foldersOf = (file: string): string[] =>
    file.includes('/') ? [posix.dirname(file), ...foldersOf(posix.dirname(file))] : [];
  const blocked = [
    ...files.flatMap(foldersOf).filter((folder) => kindOf(folder) === 'file'),
    ...files.filter((file) => kindOf(file) === 'folder'),
  ];
  if (blocked[0]) throw new SiteError({ file: blocked[0], message: 'is in the way. Nothing was written. Move it.' });
  const [taken, ...others] = force ? [] : files.filter((file) => lstatSync(file, { throwIfNoEntry: false }));
  if (!taken) return;
  const more = others.length > 0 ? `, as do ${others.length} more of the files to write` : '';
  throw new SiteError({
    file: taken,
    message: `already exists${more}. Nothing was written. Use an empty folder, or --force to overwrite.`,
  });
}

/** Writes a site into the current folder, from a Concrete CMS export. */
export async function importSite(
  source: string,
  file: string,
  options: { files?: string; force?: boolean },
): Promise<void> {
  if (source !== 'concrete') throw new SiteError(unknown('source', source, ['concrete']));
  if (kindOf(file) !== 'file')
    throw new SiteError({ file, message: 'there is no such file. Name the XML file of the export.' });
  const folder =
    options.files ?? USUAL_FOLDERS.map((name) => join(dirname(file), name)).find((path) => kindOf(path) === 'folder');
  if (folder !== undefined && kindOf(folder) !== 'folder') {
    throw new SiteError({
      file: folder,
      message: "there is no such folder. Give --files the folder of the site's uploads.",
    });
  }
  const report = new Report();
  const root = report.attempt({ file }, () => parseCif(readFileSync(file), file, report));
  if (!root) throw new SiteError(report.errors);

  const importReport = new ImportReport();
  for (const warning of report.warnings) importReport.warn(warning, warning.message);
  const { texts, copies, next } = await convertSite(
    root,
    folder === undefined ? [] : findFiles(folder, file),
    importReport,
  );
  for (const [path, text] of importReport.files(next)) texts.set(path, text);
  const paths = [...texts.keys(), ...copies.keys()];
  checkFree(paths, options.force === true);

  for (const path of paths) {
    mkdirSync(dirname(path), { recursive: true });
    // A link must not lead the write elsewhere.
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) removeTree(path);
  }
  for (const [path, text] of texts) writeFileSync(path, text);
  for (const [path, from] of copies) copyFileSync(from, path);
  printWarnings(importReport.warnings);
  console.log(`${importReport.text(next)}\nThis report is also in ${REPORT_FOLDER}/report.md.`);
}
