import type { Page, PageQuery } from '../../api/page.ts';
import type { Operator, Paginated } from '../../api/query.ts';
import { normalisePath } from '../../content/paths.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { operandsOf } from '../../fields/columns.ts';
import { OPERATORS } from '../../fields/operators.ts';
import { isEmpty } from '../../fields/values.ts';
import { parseDate } from '../../formats/dates.ts';
import type { Json } from '../../formats/json.ts';
import { languageNamed } from '../../languages/site-languages.ts';
import type { Frame } from '../reads/frame.ts';
import { linkTo, withoutBase } from '../urls/urls.ts';
import { pagesFor } from './access.ts';
import { pageKey } from './fields.ts';
import type { PageEntry } from './page-index.ts';
import { allMatches, type PageSearch, searchPages } from './search.ts';
import { PageView, versionAt, viewAt } from './view.ts';

function wholeNumber(count: number, what: string, least = 0): number {
  if (Number.isInteger(Number(count)) && count >= least) return Number(count);
  throw new SiteError(`${what} must be a whole number, ${least} or more, and is ${count}.`);
}

/** `ctx.pages`. A query's whole result is one read, however many pages it holds. */
export class Pages implements PageQuery {
  readonly #frame: Frame;
  readonly #search: PageSearch;

  constructor(frame: Frame, search: PageSearch = { language: frame.run.language?.lang }) {
    this.#frame = frame;
    this.#search = search;
  }

  #with(changes: PageSearch): this {
    return new Pages(this.#frame, { ...this.#search, ...changes }) as this;
  }

  /** Takes a page's `url` as well as its `path`. A path outside the site matches no page. */
  #path(written: string): string {
    const { base } = this.#frame.site.settings;
    // The `url` of the home page is also the path of a folder that is named like the site's prefix, and that wins.
    if (base && written === `${base}/` && viewAt(this.#frame, written)) return written;
    return normalisePath(withoutBase(this.#frame, String(written))) ?? '';
  }

  #found(): PageEntry[] {
    const index = pagesFor(this.#frame, (all) => allMatches(all, this.#search).some(({ audience }) => audience));
    return searchPages(index, this.#search);
  }

  inLanguage(lang: string): this {
    const { languages } = this.#frame.site.settings;
    if (lang === 'all' || languages.length === 0) return this.#with({ language: undefined });
    const language = languageNamed(languages, String(lang))?.lang;
    if (language) return this.#with({ language });
    throw new SiteError(unknown('language', lang, [...languages.map((each) => each.lang), 'all']));
  }

  under(path: string): this {
    return this.#with({ under: this.#path(path) || '\0' });
  }

  childrenOf(path: string): this {
    return this.#with({ childrenOf: this.#path(path) });
  }

  where(field: string, ...test: [unknown] | [Operator, unknown]): this {
    const [operator, value]: [Operator, unknown] = test.length === 1 ? ['=', test[0]] : test;
    if (!OPERATORS.includes(operator)) throw new SiteError(unknown('operator', String(operator), OPERATORS));
    const plain = (item: unknown): Json => {
      if (Array.isArray(item)) return item.map(plain);
      if (item === undefined || item === null) return null;
      if (field === 'date' || field === 'expires') {
        if (typeof item === 'number') return item;
        return (item instanceof Date ? item : parseDate(item, this.#frame.site.settings.timezone)).getTime();
      }
      return item instanceof Date ? item.toISOString() : (item as Json);
    };
    const { model } = this.#frame.site;
    const key = operator === 'contains' || isEmpty(value) ? undefined : pageKey(model, field);
    const operand = key ? operandsOf(model, key, value) : plain(value);
    return this.#with({ filters: [...(this.#search.filters ?? []), [field, operator, operand]] });
  }

  keywords(text: string, fields?: string[]): this {
    if (isEmpty(text)) return this;
    return this.#with({ keywords: [...(this.#search.keywords ?? []), [String(text), fields ?? null]] });
  }

  sortBy(field: string, direction: 'asc' | 'desc' = 'asc'): this {
    if (direction !== 'asc' && direction !== 'desc')
      throw new SiteError(unknown('direction', direction, ['asc', 'desc']));
    return this.#with({ sorts: [...(this.#search.sorts ?? []), [field, direction]] });
  }

  limit(count: number): this {
    return this.#with({ limit: count === Infinity || count === undefined ? undefined : wholeNumber(count, 'limit') });
  }

  offset(count: number): this {
    return this.#with({ offset: wholeNumber(count, 'offset') });
  }

  get(path: string): Page | undefined {
    return viewAt(this.#frame, this.#path(path));
  }

  translationOf(path: string): Page | undefined {
    const { language } = this.#search;
    return language === undefined ? this.get(path) : versionAt(this.#frame, this.#path(path), language);
  }

  all(): Page[] {
    const key = JSON.stringify(this.#search);
    this.#frame.read(`pages:${key}`);
    return this.#found().map((entry) => new PageView(this.#frame, entry, `bodies:${key}`));
  }

  first(): Page | undefined {
    return this.limit(Math.min(1, this.#search.limit ?? 1)).all()[0];
  }

  neighboursOf(written: string): { previous: Page | undefined; next: Page | undefined } {
    const path = this.#path(written);
    const [previous, next] = ([-1, 1] as const).map((step) => this.#with({ beside: [path, step] }).all()[0]);
    return { previous, next };
  }

  count(): number {
    this.#frame.read(`count:${JSON.stringify(this.#search)}`);
    return this.#found().length;
  }

  paginate(size: number): Paginated<Page> & { url(page: number): string } {
    const { run, site } = this.#frame;
    const { page: host, pageNumber: page } = this.#frame.readTarget();
    const perPage = wholeNumber(size, 'the size of a page', 1);
    const total = this.count();
    const pageCount = Math.max(1, Math.ceil(total / perPage));
    const skipped = (page - 1) * perPage;
    // Reusing this output would leave the next render without the count.
    this.#frame.readLocal();
    run.pageCount = Math.max(run.pageCount, pageCount);
    const share = this.offset((this.#search.offset ?? 0) + skipped).limit(
      Math.max(0, Math.min(perPage, total - skipped)),
    );
    return {
      items: share.all(),
      page,
      perPage,
      pageCount,
      total,
      url: (number) => linkTo(site, numberedPath(host.path, number)),
    };
  }

  [Symbol.iterator](): Iterator<Page> {
    return this.all()[Symbol.iterator]();
  }
}

/** Where the later shares of a paginated list are. */
export function numberedPath(path: string, number: number): string {
  return number <= 1 ? path : `${path.replace(/\/?$/, '/')}page/${number}/`;
}
