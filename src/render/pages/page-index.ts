import type { User } from '../../api/request.ts';
import type { Body, PageMeta } from '../../content/page-meta.ts';
import type { Model } from '../../fields/model.ts';
import { firstWhere } from '../../formats/first-where.ts';
import type { SiteLanguage } from '../../languages/site-languages.ts';
import { admits } from '../../security/access.ts';
import type { Slice } from '../output/packs.ts';

export const NOT_FOUND_PATH = '/404.html';

/** A site has one at its root, and each of its languages one at its home. */
export function isNotFoundPage({ path, language }: Pick<PageMeta, 'path' | 'language'>): boolean {
  return path === NOT_FOUND_PATH || (language !== undefined && /^\/[^/]+\/404\.html$/.test(path));
}

/** A published page. The stamps are hashes that change with its details and with its body. */
export interface PageEntry extends PageMeta {
  stamp: string;
  bodyStamp?: string;
  body?: Slice;
  /** The handles of the blocks in its body and areas. */
  blocks?: string[];
  /** It is in no index, and only gives a route's view something to put in its layout. */
  standIn?: true;
}

/** What queries need beside the pages. */
export interface PageSources {
  model: Model;
  lang: string;
  languages: SiteLanguage[];
  bodyOf(page: PageEntry): Body | undefined;
}

type Groups = Map<string | null, PageEntry[]>;
type TermsOf = (entry: PageEntry) => (string | null)[];

const MOST_RESULTS = 4000;
const MOST_FIELDS = 64;
const MOST_VIEWS = 32;

/** The path one level up, and undefined at the root. */
export function pathAbove(path: string): string | undefined {
  return path === '/' ? undefined : path.slice(0, path.lastIndexOf('/', path.length - 2) + 1);
}

function byPath(a: PageEntry, b: PageEntry): number {
  return a.path < b.path ? -1 : 1;
}

export function byOrder(a: PageEntry, b: PageEntry): number {
  return a.order === b.order ? 0 : (a.order ?? Infinity) - (b.order ?? Infinity);
}

/** The site's pages, with the lookups that keep a query on every page from costing the square of their number. */
export class PageIndex {
  readonly entries: PageEntry[];
  readonly sources: PageSources;
  /** The same without restricted pages, and this very index if there are none. */
  readonly forGuests: PageIndex;
  readonly #home: string;
  readonly #languages = new Map<string, PageIndex>();
  readonly #views = new Map<string, PageIndex>();
  readonly #byPath: Map<string, PageEntry>;
  readonly #results = new Map<string, PageEntry[]>();
  readonly #byField = new Map<string, Groups>();
  readonly #positions = new WeakMap<PageEntry[], Map<string, number>>();
  #byFile: Map<string | undefined, PageEntry> | undefined;
  #sorted: PageEntry[] | undefined;
  #children: Groups | undefined;

  /** `isView` says that `entries` are already just those that someone may see. */
  constructor(entries: PageEntry[], sources: PageSources, isView = false, home = '/') {
    this.entries = entries;
    this.#home = home;
    this.sources = sources;
    this.#byPath = new Map();
    for (const entry of entries) this.#byPath.set(entry.path, entry);
    const open = isView ? entries : entries.filter(({ audience }) => !audience);
    this.forGuests = open.length === entries.length ? this : new PageIndex(open, sources, true);
  }

  /** The pages that a visitor may see. Users with the same groups and permissions share one index. */
  seenBy(user: User | undefined): PageIndex {
    if (!user) return this.forGuests;
    const key = JSON.stringify([user.admin, user.groups, user.permissions]);
    let view = this.#views.get(key);
    if (!view) {
      const seen = this.entries.filter(({ audience }) => admits(audience, user));
      view = new PageIndex(seen, this.sources, true);
      if (this.#views.size >= MOST_VIEWS) this.#views.clear();
      this.#views.set(key, view);
    }
    return view;
  }

  /** The pages of one language, as if they were a site whose root is that language's home. */
  inLanguage({ lang, home }: SiteLanguage): PageIndex {
    let index = this.#languages.get(lang);
    if (!index) {
      const own = this.entries.filter(({ language }) => language === lang);
      index = new PageIndex(own, this.sources, true, home);
      this.#languages.set(lang, index);
    }
    return index;
  }

  get(path: string): PageEntry | undefined {
    return this.#byPath.get(path);
  }

  /** The page made from a content file. */
  ofFile(file: string): PageEntry | undefined {
    this.#byFile ??= new Map(
      this.entries.map((entry) => [entry.original ? undefined : entry.file?.normalize(), entry]),
    );
    return this.#byFile.get(file);
  }

  #inPathOrder(): PageEntry[] {
    this.#sorted ??= this.entries.filter((entry) => !isNotFoundPage(entry) && !entry.unlisted).sort(byPath);
    return this.#sorted;
  }

  /** Where the paths that start with `prefix` begin and end, in path order. */
  #rangeOf(prefix: string): [number, number] {
    const sorted = this.#inPathOrder();
    const firstFrom = (path: string): number => firstWhere(sorted, (entry) => entry.path >= path);
    return [firstFrom(prefix), firstFrom(`${prefix}\uffff`)];
  }

  hasPagesBelow(path: string): boolean {
    const [start, end] = this.#rangeOf(path);
    return end - start > (this.get(path) ? 1 : 0);
  }

  /** The pages whose paths start with `prefix`, without generated ones. */
  startingWith(prefix: string): PageEntry[] {
    const range = this.#inPathOrder().slice(...this.#rangeOf(prefix));
    return range.filter((entry) => entry.kind !== 'generated').sort(byOrder);
  }

  #parentOf({ path }: PageEntry): string | undefined {
    if (path === this.#home) return undefined;
    let parent = pathAbove(path);
    while (parent && parent !== this.#home && !this.get(parent)) parent = pathAbove(parent);
    return parent ?? this.#home;
  }

  #groupedBy(termsOf: TermsOf): Groups {
    const groups: Groups = new Map();
    for (const entry of this.#inPathOrder()) {
      for (const term of termsOf(entry)) if (!groups.get(term)?.push(entry)) groups.set(term, [entry]);
    }
    return groups;
  }

  /** For each term, the pages that have it in `field`. */
  holding(field: string, terms: (string | null)[], termsOf: TermsOf): PageEntry[][] {
    const groups = this.#byField.get(field) ?? this.#groupedBy(termsOf);
    if (this.#byField.size > MOST_FIELDS) this.#byField.clear();
    this.#byField.set(field, groups);
    return terms.map((term) => groups.get(term) ?? []);
  }

  /**
   * The pages in a scope, by `order` and then by path. It leaves out those that one of `lookups` lacks, where that is
   * quicker. Only `childrenOf` finds generated pages.
   */
  candidates(under: string | undefined, childrenOf: string | undefined, lookups: PageEntry[][][]): PageEntry[] {
    if (childrenOf !== undefined) this.#children ??= this.#groupedBy((entry) => [this.#parentOf(entry) ?? null]);
    const children = childrenOf === undefined ? undefined : (this.#children?.get(childrenOf) ?? []);
    // A page with a `url` of its own is below its language's home, whatever its path.
    const prefix = under === undefined || under === this.#home ? '/' : under;
    const [start, end] = this.#rangeOf(prefix);
    const sizeOf = (lists: PageEntry[][]): number => lists.reduce((size, list) => size + list.length, 0);
    const [fewest] = lookups.toSorted((a, b) => sizeOf(a) - sizeOf(b));
    const pages =
      fewest && sizeOf(fewest) < (children?.length ?? end - start)
        ? [...new Set(fewest.flat())].filter((entry) => !children || this.#parentOf(entry) === childrenOf).sort(byPath)
        : (children ?? this.#inPathOrder().slice(start, end));
    return pages
      .filter(({ kind }) => children || kind !== 'generated')
      .filter(({ path }) => path !== under && path.startsWith(prefix))
      .sort(byOrder);
  }

  /** Where a page is in a result from `remember`. */
  positionIn(result: PageEntry[], path: string): number | undefined {
    const positions = this.#positions.get(result) ?? new Map(result.map((entry, at) => [entry.path, at]));
    this.#positions.set(result, positions);
    return positions.get(path);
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
