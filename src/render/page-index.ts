import type { Body, PageMeta } from '../content/page-meta.ts';
import type { Model } from '../fields/model.ts';
import type { Slice } from './packs.ts';

export const NOT_FOUND_PATH = '/404.html';

/** A published page. The stamps are hashes that change with its details and with its body. */
export interface PageEntry extends PageMeta {
  stamp: string;
  bodyStamp?: string;
  body?: Slice;
  /** It is in no index, and only gives a route's view something to put in its layout. */
  standIn?: true;
}

/** What queries need beside the pages. */
export interface PageSources {
  model: Model;
  bodyOf(page: PageEntry): Body | undefined;
}

const MOST_RESULTS = 4000;

/** The path one level up, and undefined at the root. */
export function pathAbove(path: string): string | undefined {
  return path === '/' ? undefined : path.slice(0, path.lastIndexOf('/', path.length - 2) + 1);
}

function byOrder(a: PageEntry, b: PageEntry): number {
  return a.order === b.order ? 0 : (a.order ?? Infinity) - (b.order ?? Infinity);
}

/** The site's pages, with the lookups that keep a query on every page from costing the square of their number. */
export class PageIndex {
  readonly sources: PageSources | undefined;
  readonly #byPath: Map<string, PageEntry>;
  readonly #results = new Map<string, PageEntry[]>();
  #byFile: Map<string | undefined, PageEntry> | undefined;
  #sorted: PageEntry[] | undefined;
  #children: Map<string, PageEntry[]> | undefined;

  constructor(entries: PageEntry[], sources?: PageSources) {
    this.sources = sources;
    this.#byPath = new Map();
    for (const entry of entries) this.#byPath.set(entry.path, entry);
  }

  get(path: string): PageEntry | undefined {
    return this.#byPath.get(path);
  }

  /** The page made from a content file. */
  ofFile(file: string): PageEntry | undefined {
    this.#byFile ??= new Map([...this.#byPath.values()].map((entry) => [entry.file?.normalize(), entry]));
    return this.#byFile.get(file);
  }

  #inPathOrder(): PageEntry[] {
    this.#sorted ??= [...this.#byPath.values()]
      .filter((entry) => entry.path !== NOT_FOUND_PATH)
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    return this.#sorted;
  }

  /** The pages whose paths start with `prefix`, without generated ones. */
  startingWith(prefix: string): PageEntry[] {
    const sorted = this.#inPathOrder();
    const firstFrom = (path: string): number => {
      let [low, high] = [0, sorted.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if ((sorted[middle] as PageEntry).path < path) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    const range = sorted.slice(firstFrom(prefix), firstFrom(`${prefix}\uffff`));
    return range.filter((entry) => entry.kind !== 'generated').sort(byOrder);
  }

  childrenOf(path: string): PageEntry[] {
    if (!this.#children) {
      this.#children = new Map();
      for (const entry of this.#inPathOrder()) {
        let parent = pathAbove(entry.path);
        while (parent && parent !== '/' && !this.get(parent)) parent = pathAbove(parent);
        if (!parent) continue;
        const siblings = this.#children.get(parent) ?? [];
        this.#children.set(parent, siblings);
        siblings.push(entry);
      }
    }
    return (this.#children.get(path) ?? []).toSorted(byOrder);
  }

  /** Runs a query once. Visitors can make up queries without end, so the oldest results are dropped. */
  remember(key: string, find: () => PageEntry[]): PageEntry[] {
    const found = this.#results.get(key) ?? find();
    this.#results.delete(key);
    this.#results.set(key, found);
    if (this.#results.size > MOST_RESULTS) this.#results.delete(this.#results.keys().next().value ?? '');
    return found;
  }
}
