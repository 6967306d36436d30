import { realpathSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { isPageFile } from '../../content/paths.ts';
import { listFiles } from '../../formats/files/list-files.ts';
import { claimName, safeName } from '../names.ts';
import { REPORT_FOLDER } from './report.ts';

export interface SiteFile {
  /** Concrete's name for it. */
  title: string;
  /** Concrete's twelve digits, which tell apart files of one name. */
  prefix: string | undefined;
  source: string;
  name: string;
  usedBy: Set<'public' | 'restricted'>;
}

/** What Concrete's `application/files/` holds besides uploads. */
const NO_UPLOAD = /^(?:cache|thumbnails|tmp|trash|incoming|avatars)\/|(?:^|\/)index\.html$|\.php$/i;

/** In `content/`, Markdown and HTML would be taken for pages. */
export function publishedName(title: string): string {
  const name = safeName(title);
  return isPageFile(name) ? `${name}.txt` : name;
}

/** The uploads in a folder, other than the export itself. No name in the export is ever used as a path. */
export function findFiles(folder: string, exportFile: string): SiteFile[] {
  const [top, skipped] = [realpathSync(folder) + sep, realpathSync(exportFile)];
  const taken = new Set<string>();
  return listFiles(folder).flatMap((path) => {
    const source = realpathSync(join(folder, path));
    if (NO_UPLOAD.test(path) || source === skipped || !source.startsWith(top)) return [];
    const [, prefix, rest] = /(?:^|\/)(\d{12}(?=[_-])|\d{4}\/\d{4}\/\d{4}(?=\/)).([^/]+)$/.exec(path) ?? [];
    const title = (rest ?? posix.basename(path)).normalize();
    const { name, ext } = posix.parse(publishedName(title));
    return { title, prefix: prefix?.replaceAll('/', ''), source, name: claimName(taken, name, ext), usedBy: new Set() };
  });
}

/** A reference is `name.jpg` or `123456789012:name.jpg`, and from version 9 may end in `:id=…`. */
export function findFile(files: SiteFile[], reference: string): { title: string; file: SiteFile | undefined } {
  const [, prefix, title = ''] = /^(?:(\d+):)?(.*?)(?::id=[\w-]+)?$/s.exec(reference.normalize()) ?? [];
  const named = files.filter((file) => file.title.toLowerCase() === title.toLowerCase());
  const exact = named.filter((file) => file.title === title);
  const file = named.find((each) => prefix && each.prefix === prefix) ?? exact[0] ?? named[0];
  return { title, file: file ?? files.find((each) => `${each.prefix}_${each.title}` === title) };
}

/** Marks the files that restricted XML names, whether or not that is converted. */
export function markRestricted(files: SiteFile[], xml: string): void {
  for (const file of files) if (xml.includes(file.title)) file.usedBy.add('restricted');
}

export function isPrivate({ usedBy }: SiteFile): boolean {
  return usedBy.has('restricted') && !usedBy.has('public');
}

/** Everything in `content/` is published, so a file that only restricted pages use stays out of it. */
export function destinationOf(file: SiteFile): string {
  return isPrivate(file) ? `${REPORT_FOLDER}/private-files/${file.name}` : `content/files/${file.name}`;
}
