import { fstatSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';

const MOST_KNOWN = 5000;
/** A file that changes during this many builds in a row, none of which makes a difference, is written by them. */
const MOST_ECHOES = 3;
/** Milliseconds after a build in which what it wrote may still be reported. */
const LAG = 200;

const stampOf = (stats: Stats | undefined): string => (stats ? `${stats.ino} ${stats.ctimeMs} ${stats.size}` : '');

function statOf(stat: () => Stats): Stats | undefined {
  try {
    return stat();
  } catch {
    return undefined;
  }
}

/** Tells which of the watcher's reports call for a build. It makes several for one save, and sees files that are no source. */
export class ChangeFilter {
  readonly #root: string;
  /** Where this process prints, which may be a file in the site's folder. */
  readonly #outputs = [1, 2].map((descriptor) => statOf(() => fstatSync(descriptor)));
  /** How each path was when it last called for a build. */
  readonly #known = new Map<string, string>();
  /** For each path, the builds during which it has changed since one last made a difference. */
  readonly #echoes = new Map<string, Set<object>>();
  #build = { endedAt: 0 };

  constructor(root: string) {
    this.#root = root;
  }

  /** Whether to build. It takes for granted that a build then follows. */
  hasNews(paths: string[]): boolean {
    if (this.#known.size > MOST_KNOWN) for (const table of [this.#known, this.#echoes]) table.clear();
    return paths.filter((path) => this.#isNews(path)).length > 0;
  }

  /** Whether each of these has called for a build since it last changed. */
  areKnown(paths: readonly string[]): boolean {
    return paths.length > 0 && paths.every((path) => this.#known.get(path) === stampOf(this.#stat(path)));
  }

  buildStarted(): void {
    this.#build = { endedAt: Infinity };
  }

  buildEnded(madeADifference: boolean): void {
    this.#build.endedAt = performance.now();
    if (madeADifference) this.#echoes.clear();
  }

  #stat(path: string): Stats | undefined {
    return statOf(() => statSync(join(this.#root, path)));
  }

  #isNews(path: string): boolean {
    const stats = this.#stat(path);
    const stamp = stampOf(stats);
    if (this.#known.get(path) === stamp || (stats && this.#isLog(path, stats)) || this.#isEcho(path)) return false;
    // Where times are in whole seconds, a second save could look like the first.
    if (!stats || stats.ctimeMs % 1000 !== 0) this.#known.set(path, stamp);
    return true;
  }

  #isLog(path: string, { dev, ino }: Stats): boolean {
    const isOwn = this.#outputs.some((output) => output?.dev === dev && output.ino === ino);
    return isOwn || (path.endsWith('.log') && !path.startsWith('content/'));
  }

  /** A file that a plugin writes in each build would have one build follow another without end. */
  #isEcho(path: string): boolean {
    // Quick saves of a draft look the same.
    if (path.startsWith('content/')) return false;
    const isDuringBuild = performance.now() < this.#build.endedAt + LAG;
    const builds = isDuringBuild ? (this.#echoes.get(path) ?? new Set()).add(this.#build) : new Set<object>();
    this.#echoes.set(path, builds);
    return builds.size > MOST_ECHOES;
  }
}
