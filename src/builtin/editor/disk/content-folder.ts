import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { kindOf } from './names.ts';

export const digestOf = (bytes: Uint8Array | undefined): string =>
  bytes ? createHash('sha256').update(bytes).digest('base64url') : 'none';

function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path);
  } catch {
    return undefined;
  }
}

/** Makes a rename survive a power cut. Windows cannot open a folder. */
function flushFolder(folder: string): void {
  if (process.platform === 'win32') return;
  const handle = fs.openSync(folder, 'r');
  try {
    fs.fsyncSync(handle);
  } finally {
    fs.closeSync(handle);
  }
}

/**
 * The editor's only way to the disk. Nothing in it waits, so no other request comes between a comparison and a write.
 * Files are named from the site's folder.
 */
export class ContentFolder {
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  /** Whether the file is or could be a page, an area or an image, with no symbolic link below `content/` on the way. */
  allows(file: string): boolean {
    if (!kindOf(file)) return false;
    const names = file.split('/');
    return names.slice(1).every((_, at) => {
      const stats = statOf(join(this.#root, ...names.slice(0, at + 2)));
      return !stats || (at + 2 === names.length ? stats.isFile() : stats.isDirectory());
    });
  }

  #pathOf(file: string): string {
    if (!this.allows(file)) throw new Error(`${file} is no page, area or image.`);
    return join(this.#root, file);
  }

  /** Whether anything is there. It reads nothing, so it takes any name below `content/`. */
  has(file: string): boolean {
    return file.startsWith('content/') && statOf(join(this.#root, file)) !== undefined;
  }

  read(file: string): Buffer | undefined {
    const path = this.#pathOf(file);
    return statOf(path) && fs.readFileSync(path);
  }

  /** At every moment the file is whole, either old or new. It keeps its mode. */
  write(file: string, bytes: Uint8Array): void {
    const path = this.#pathOf(file);
    const old = statOf(path);
    // A build ignores this name, and the next save clears away what a crash left under it.
    const draft = join(dirname(path), `.${digestOf(Buffer.from(basename(path))).slice(0, 12)}.tmp`);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.rmSync(draft, { force: true });
    try {
      fs.writeFileSync(draft, bytes, { flag: 'wx', flush: true });
      if (old) fs.chmodSync(draft, old.mode);
      fs.renameSync(draft, path);
    } finally {
      fs.rmSync(draft, { force: true });
    }
    flushFolder(dirname(path));
  }

  move(from: string, to: string): void {
    const [old, path] = [this.#pathOf(from), this.#pathOf(to)];
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.renameSync(old, path);
    flushFolder(dirname(path));
  }

  remove(file: string): void {
    const path = this.#pathOf(file);
    fs.rmSync(path);
    flushFolder(dirname(path));
  }

  /** The files of all areas. */
  areas(folder = join(this.#root, 'content')): string[] {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const isEntered = entry.isDirectory() && /^(?:_areas$|[^._])/.test(entry.name);
      if (isEntered) return this.areas(join(folder, entry.name));
      if (!entry.isFile() || basename(folder) !== '_areas') return [];
      const file = relative(this.#root, join(folder, entry.name)).replaceAll('\\', '/');
      return kindOf(file) === 'area' ? [file] : [];
    });
  }
}
