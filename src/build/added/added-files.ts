import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { kindOf } from '../../formats/files/list-files.ts';
import { removeTree } from '../../formats/files/trees.ts';
import { writeAtomic } from '../../formats/files/write-atomic.ts';
import { ADDED_FILES, readAddedFiles } from '../../render/output/added-files.ts';
import type { Plan } from '../plan.ts';
import { remove } from '../publish/publish.ts';
import { PUBLIC } from '../publish/write-files.ts';
import { faultOfFile, TakenPaths } from './paths.ts';

/**
 * Keeps track of the files that plugins add to `dist/public/`. Each is listed before it is written, so the build after
 * a killed one still knows what to delete.
 */
export class AddedFiles {
  written = 0;
  removed = 0;
  readonly #root: string;
  readonly #files: Plan['files'];
  /** What the list on disk has. */
  readonly #listed: Set<string>;
  /** What this build has added so far. */
  readonly #current: Set<string>;
  #taken: TakenPaths | undefined;

  /** Call it before the plan is published. It clears the way for the plan's files. */
  constructor(root: string, { files, added }: Pick<Plan, 'files' | 'added'>) {
    this.#root = root;
    this.#files = files;
    this.#listed = new Set(readAddedFiles(root).filter((path) => !faultOfFile(path, '')));
    this.#current = new Set(added);
    for (const path of this.#leftOver()) if (this.#takenPaths().rivalOf(path)) this.#remove(path);
    this.#list(added);
  }

  /** Whether a plugin added the file, in this build or the last. */
  has(path: string): boolean {
    return this.#listed.has(path);
  }

  /** Writes a file, unless it is right already. It throws if the file cannot be at that path. */
  add(written: string, content: string | Uint8Array): void {
    const path = String(written).replace(/^\/?/, '/').normalize();
    const fault = faultOfFile(path, content);
    if (fault) throw new Error(fault);
    const rival = this.#takenPaths().rivalOf(path);
    if (rival) throw new Error(`it adds ${path}, but the site already has ${rival}. Rename one of them.`);
    for (const old of this.#inTheWayOf(path)) this.#remove(old);
    this.#takenPaths().add(path);
    this.#current.add(path);
    this.#list([path]);

    const file = join(this.#root, PUBLIC, path);
    if (kindOf(file) === 'file' && readFileSync(file).equals(Buffer.from(content))) return;
    writeAtomic(file, content, join(this.#root, 'dist'));
    this.written++;
  }

  /** Deletes what earlier builds added and this one has not. */
  finish(): void {
    if (this.#listed.size === this.#current.size) return;
    for (const path of this.#leftOver()) this.#remove(path);
    const list = join(this.#root, ADDED_FILES);
    if (this.#current.size === 0) removeTree(list);
    else writeAtomic(list, [...this.#current].map((path) => `${path}\n`).join(''));
  }

  #takenPaths(): TakenPaths {
    this.#taken ??= new TakenPaths(this.#files.keys());
    return this.#taken;
  }

  #leftOver(): string[] {
    return [...this.#listed].filter((path) => !this.#current.has(path) && !this.#files.has(path));
  }

  #inTheWayOf(path: string): string[] {
    if (this.#listed.has(path)) return [];
    return this.#leftOver().filter((old) => old.startsWith(`${path}/`) || path.startsWith(`${old}/`));
  }

  #remove(path: string): void {
    if (kindOf(join(this.#root, PUBLIC, path)) === 'file') {
      remove(join(this.#root, PUBLIC), path);
      this.removed++;
    }
  }

  #list(paths: string[]): void {
    const fresh = paths.filter((path) => !this.#listed.has(path));
    if (fresh.length === 0) return;
    const list = join(this.#root, ADDED_FILES);
    mkdirSync(dirname(list), { recursive: true });
    appendFileSync(list, fresh.map((path) => `${path}\n`).join(''));
    for (const path of fresh) this.#listed.add(path);
  }
}
