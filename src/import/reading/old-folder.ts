import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { isAbsolute, join, posix, relative } from 'node:path';
import { Report } from '../../diagnostics/problem.ts';
import { kindOf } from '../../formats/files/list-files.ts';
import { decodeText } from '../../formats/text.ts';
import type { ImportReport } from '../report.ts';

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !/^\.\.(?:[/\\]|$)/.test(way) && !isAbsolute(way);
}

/** The end of a report about a setting that names something which the import cannot see. */
export const OUTSIDE = "is not in the site's folder. To read a folder around that too, name it with --within.";

/** A path from the old site's folder, with no `./` and no slash at either end. The folder itself is empty. */
export function pathOf(...parts: string[]): string {
  return posix.join('.', ...parts.map((part) => part.replaceAll('\\', '/'))).replace(/^\.(?:\/|$)|\/$/g, '');
}

/** The old site's files. Only what is listed here can be read, so no setting, include or link leads outside. */
export class OldFolder {
  readonly root: string;
  readonly #bounds: string;
  readonly #files = new Set<string>();
  readonly #report: ImportReport;

  /** `bounds` is the folder that may be read: the site's own, or one around it, whose other files start with `../`. */
  constructor(root: string, report: ImportReport, bounds = root) {
    this.root = realpathSync(root);
    this.#bounds = realpathSync(bounds);
    this.#report = report;
    this.#list(this.#bounds, [this.#bounds]);
  }

  #list(folder: string, parents: string[]): void {
    const entries = readdirSync(folder, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, entry.name);
      const file = pathOf(relative(this.root, path));
      const kind = /^(?:\.git|node_modules)$/.test(entry.name) ? undefined : kindOf(path);
      if (!kind) continue;
      const real = entry.isFile() ? path : realpathSync(path);
      if (!isInside(this.#bounds, real))
        this.#report.task({ file }, "A link that leaves the site's folder is not read.");
      else if (kind === 'file') this.#files.add(file);
      else if (!parents.includes(real)) this.#list(path, [...parents, real]);
    }
  }

  get all(): string[] {
    return [...this.#files];
  }

  has(file: string): boolean {
    return this.#files.has(file);
  }

  /** The files in a folder and below it, by their paths from that folder. */
  below(folder: string): string[] {
    const start = folder && `${folder}/`;
    const isBelow = (file: string): boolean => file.startsWith(start) && !file.startsWith('../', start.length);
    return [...this.#files].flatMap((file) => (isBelow(file) ? file.slice(start.length) : []));
  }

  /** Empty for a file that is not there. */
  read(file: string): string {
    if (!this.has(file)) return '';
    const bytes = readFileSync(join(this.root, file));
    let text = new Report().attempt({}, () => decodeText(bytes));
    if (text === undefined) {
      this.#report.task({ file }, 'A file that is not UTF-8 was read as Windows-1252. Check its letters.');
      text = new TextDecoder('windows-1252').decode(bytes);
    }
    // The conversion has its own use for Unicode's noncharacters.
    return text.replace(/\r\n?/g, '\n').replace(/[\uFDD0-\uFDEF\uFFFE\uFFFF]/g, '');
  }
}
