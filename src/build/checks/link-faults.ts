import { posix } from 'node:path';
import { anchorsIn, decodeLink, splitLink } from '../../content/links.ts';
import { isPageFile } from '../../content/paths.ts';
import { type Suggester, suggester } from '../../diagnostics/suggest.ts';
import { segmentsOf } from '../../host/routes.ts';
import type { PackReader, Slice } from '../../render/output/packs.ts';
import type { Site } from '../../render/site/site.ts';
import { pageMeant, publishedAt } from '../../render/urls/links.ts';
import { matchesAt, pathOfSegments } from '../../render/urls/match.ts';
import type { PublicFile } from '../publish/public-files.ts';
import type { Source } from '../state/state.ts';

export interface Built {
  site: Site;
  files: Map<string, PublicFile>;
  packs: PackReader;
  sources: Source[];
}

export interface Verdict {
  /** What is wrong, as the end of a sentence about the link. */
  fault?: string;
  /** The public file whose anchors decided it. */
  lookedIn?: string;
}

/** Follows links through a build. What it learns of the site for one link serves the next. */
export class LinkFollower {
  readonly #built: Built;
  readonly #anchors = new Map<string, { all: Set<string>; suggest: Suggester }>();
  #sourceFiles: Set<string | undefined> | undefined;
  #suggestPage: Suggester | undefined;

  constructor(built: Built) {
    this.#built = built;
  }

  /** Follows a link in `file`, which is shown at the path `from`. An area has no path of its own. */
  follow(link: string, file: string, from: string | undefined): Verdict {
    const { site, files } = this.#built;
    const { path, rest, source } = splitLink(link, file);
    const byFile =
      link[0] !== '/' || isPageFile(path) ? (publishedAt(site, source) ?? pageMeant(site, file, path)) : undefined;
    const byPath = path[0] === '/' ? path : from && posix.join(from.replace(/[^/]*$/, ''), path);
    const target = path === '' ? from : (byFile ?? byPath);
    if (target === undefined || site.aliasOf(pathOfSegments(segmentsOf(target)))) return {};

    const name = files.has(target) ? target : `${target.replace(/\/$/, '')}/index.html`;
    const answer = files.get(name);
    if (!answer) return this.#isServed(target) ? {} : { fault: this.#describeMissing(target, source) };

    const anchor = decodeLink(/#(.*)/.exec(rest)?.[1] ?? '').replace(/:~:.*/, '');
    if (['', 'top'].includes(anchor) || !('slice' in answer)) return {};
    const { all, suggest } = this.#anchorsOf(name, answer.slice);
    if (all.has(anchor)) return { lookedIn: name };
    const guess = suggest(anchor);
    const remedy = guess ? `Did you mean "#${guess}"?` : 'Correct the part after "#".';
    return { lookedIn: name, fault: `leads to no heading or id on ${target}. ${remedy}` };
  }

  /** Whether the server answers at a path that has no file. */
  #isServed(path: string): boolean {
    const { site, files } = this.#built;
    // The build made every share of a prebuilt page's list.
    return matchesAt(site, segmentsOf(path)).some(
      ({ target }) => !target || target.pageNumber === 1 || !files.has(`${target.page.path}index.html`),
    );
  }

  #describeMissing(path: string, source: string): string {
    const { site, sources } = this.#built;
    this.#sourceFiles ??= new Set(sources.map(({ entry }) => entry.file));
    if (this.#sourceFiles.has(source))
      return `leads to ${source}, which is not published. Publish it, or remove the link.`;
    const isFile = posix.extname(path) !== '' && !isPageFile(path);
    // A source's page has no folder, so its links go by its URL.
    const file = source.startsWith('content/') ? source : `content${path}`;
    if (isFile) return `leads nowhere: there is no file ${file}. Add the file, or correct the link.`;
    this.#suggestPage ??= suggester(site.pages.startingWith('/').map((page) => page.path));
    const guess = this.#suggestPage(path);
    return `leads nowhere. ${guess ? `Did you mean "${guess}"?` : 'Correct the link, or add the page.'}`;
  }

  #anchorsOf(name: string, slice: Slice): { all: Set<string>; suggest: Suggester } {
    let anchors = this.#anchors.get(name);
    if (!anchors) {
      const all = new Set(anchorsIn(this.#built.packs.peek(slice).toString()));
      anchors = { all, suggest: suggester(all) };
      this.#anchors.set(name, anchors);
    }
    return anchors;
  }
}
