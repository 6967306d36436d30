import { fstatSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';

const MOST_KNOWN = 5000;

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
  #causes = new Set<string>();
  /** The last build, if it changed nothing, with the paths that called for it. */
  #idle: { from: number; to: number; causes: Set<string> } | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  /** Whether to build. It takes for granted that a build then follows. */
  hasNews(paths: string[]): boolean {
    if (this.#known.size > MOST_KNOWN) this.#known.clear();
    const news = paths.filter((path) => this.#isNews(path));
    for (const path of news) this.#causes.add(path);
    return news.length > 0;
  }

  /** Whether each of these has called for a build since it last changed. */
  areKnown(paths: readonly string[]): boolean {
    return paths.length > 0 && paths.every((path) => this.#known.get(path) === stampOf(this.#stat(path)));
  }

  built(startedAt: number, madeADifference: boolean): void {
    this.#idle = madeADifference ? undefined : { from: startedAt, to: Date.now(), causes: this.#causes };
    if (madeADifference) this.#causes = new Set();
  }

  #stat(path: string): Stats | undefined {
    return statOf(() => statSync(join(this.#root, path)));
  }

  #isNews(path: string): boolean {
    const stats = this.#stat(path);
    const stamp = stampOf(stats);
    if (this.#known.get(path) === stamp || (stats && this.#isByProduct(path, stats))) return false;
    // Where times are in whole seconds, a second save could look like the first.
    if (!stats || stats.ctimeMs % 1000 !== 0) this.#known.set(path, stamp);
    return true;
  }

  /** A log, or a file that a plugin writes in each build. Either would have one build follow another without end. */
  #isByProduct(path: string, { dev, ino, ctimeMs }: Stats): boolean {
    if (this.#outputs.some((output) => output?.dev === dev && output.ino === ino)) return true;
    if (path.startsWith('content/')) return false;
    const idle = this.#idle;
    return path.endsWith('.log') || (!!idle?.causes.has(path) && ctimeMs >= idle.from && ctimeMs <= idle.to);
  }
}

const stampOf = (stats: Stats | undefined): string => (stats ? `${stats.ino} ${stats.ctimeMs} ${stats.size}` : '');
