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

/** A path from the old site's folder, with no `./` and no slash at either end. The folder itself is empty. */
export function pathOf(...parts: string[]): string {
  return posix.join('.', ...parts.map((part) => part.replaceAll('\\', '/'))).replace(/^\.(?:\/|$)|\/$/g, '');
}

/** The old site's files. Only what is listed here can be read, so no setting, include or link leads outside. */
export class OldFolder {
  readonly root: string;
  readonly #files = new Set<string>();
  readonly #report: ImportReport;

  constructor(root: string, report: ImportReport) {
    this.root = realpathSync(root);
    this.#report = report;
    this.#list('', [this.root]);
  }

  #list(folder: string, parents: string[]): void {
    const entries = readdirSync(join(this.root, folder), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const file = pathOf(folder, entry.name);
      const kind = /^(?:\.git|node_modules)$/.test(entry.name) ? undefined : kindOf(join(this.root, file));
      if (!kind) continue;
      const real = entry.isFile() ? join(this.root, file) : realpathSync(join(this.root, file));
      if (!isInside(this.root, real)) this.#report.task({ file }, "A link that leaves the site's folder is not read.");
      else if (kind === 'file') this.#files.add(file);
      else if (!parents.includes(real)) this.#list(file, [...parents, real]);
    }
  }

  has(file: string): boolean {
    return this.#files.has(file);
  }

  /** The files in a folder and below it, by their paths from that folder. */
  below(folder: string): string[] {
    const start = folder && `${folder}/`;
    return [...this.#files].flatMap((file) => (file.startsWith(start) ? file.slice(start.length) : []));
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
