import { copyFileSync, lstatSync, mkdirSync, readFileSync, unlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { SiteError } from '../diagnostics/problem.ts';
import { kindOf } from '../formats/files/list-files.ts';
import { LIB_FOLDER } from '../host/installation.ts';
import type { ImportReport } from './report.ts';

/** Every file of an imported site, before any is written. */
export interface NewSite {
  /** Text by path from the site's folder. */
  texts: Map<string, string>;
  /** The file to copy, by the same paths. */
  copies: Map<string, string>;
  /** What the site's owner does next. */
  next: string[];
  report: ImportReport;
}

export const reportFolderOf = (source: string): string => `${source}-import`;

export const TEMPLATES_FOLDER = join(LIB_FOLDER, 'import/templates');

/** One of the files that an import gives a site to keep. */
export function templateFile(file: string): string {
  return readFileSync(join(TEMPLATES_FOLDER, file), 'utf8');
}

function checkFree(files: string[], force: boolean): void {
  const foldersOf = (file: string): string[] =>
    file.includes('/') ? [posix.dirname(file), ...foldersOf(posix.dirname(file))] : [];
  const blocked = [
    ...[...new Set(files.flatMap(foldersOf))].filter((folder) => kindOf(folder) === 'file'),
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

/** Writes the site and its report into the current folder, or nothing if a file is in the way. */
export function writeSite({ texts, copies, next, report }: NewSite, force: boolean): void {
  const written = new Map([...texts, ...report.files(next)]);
  const paths = [...written.keys(), ...copies.keys()];
  checkFree(paths, force);
  for (const path of paths) {
    mkdirSync(dirname(path), { recursive: true });
    // A link must not lead the write elsewhere.
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) unlinkSync(path);
  }
  for (const [path, text] of written) writeFileSync(path, text);
  for (const [path, from] of copies) copyFileSync(from, path);
}
