import type { Operator } from '../../api/query.ts';
import { firstWhere } from '../../formats/first-where.ts';
import type { Json } from '../../formats/json.ts';
import { foldText } from '../../formats/keywords.ts';
import { keywordTest, readerOf } from './fields.ts';
import { findInScope, type Scope } from './language-scope.ts';
import { byOrder, type PageEntry, type PageIndex } from './page-index.ts';

type Filter = [field: string, operator: Operator, value: Json];

/** A query as data. Its JSON names it in the record of reads, so that a later build can run it again. */
export interface PageSearch extends Scope {
  filters?: Filter[];
  keywords?: [text: string, fields: string[] | null][];
  sorts?: [field: string, direction: 'asc' | 'desc'][];
  offset?: number;
  limit?: number;
  /** Only the page that is one step from this one. */
  beside?: [path: string, step: -1 | 1];
}

// Making one is slow, so it waits for a use.
const collators = new Map<string, Intl.Collator>();

function compare(a: unknown, b: unknown, lang = 'en'): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [x, y] = [String(a), String(b)];
  if (x.trim() && y.trim() && Number.isFinite(Number(x) - Number(y))) return Number(x) - Number(y);
  // 'en' stands in for a language that is unknown, where the machine's own would otherwise.
  const collator = collators.get(lang) ?? new Intl.Collator([lang, 'en'], { numeric: true });
  collators.set(lang, collator);
  return collator.compare(x, y);
}

/** What two values of a field share if they are equal. Null stands for having none. */
function termOf(field: string, value: unknown): string | null {
  if (value === null) return null;
  return field === 'tags' ? String(value).toLowerCase() : String(value);
}

function termsReader(index: PageIndex, field: string): (entry: PageEntry) => (string | null)[] {
  const read = readerOf(index.sources.model, field);
  return (entry) => {
    const held = read(entry);
    return held.length === 0 ? [null] : held.map((value) => termOf(field, value));
  };
}

const wantedTerms = ([field, , wanted]: Filter): (string | null)[] =>
  [wanted].flat().map((value) => termOf(field, value));

function testOf(index: PageIndex, filter: Filter): (entry: PageEntry) => boolean {
  const [field, operator, wanted] = filter;
  if (['=', 'in', '!=', 'not in'].includes(operator)) {
    const [terms, read] = [new Set(wantedTerms(filter)), termsReader(index, field)];
    return (entry) => read(entry).some((term) => terms.has(term)) === (operator === '=' || operator === 'in');
  }
  const read = readerOf(index.sources.model, field);
  const [operand = null] = [wanted].flat();
  if (operand === null) return () => false;
  const text = foldText(String(operand));
  if (operator === 'contains') return (entry) => read(entry).some((item) => foldText(String(item)).includes(text));
  return (entry) =>
    read(entry).some((item) => {
      const order = compare(item, operand);
      return order === 0 ? operator.endsWith('=') : order < 0 === operator.startsWith('<');
    });
}

function sorted(index: PageIndex, found: PageEntry[], { sorts = [], language }: PageSearch): PageEntry[] {
  const readers = sorts.map(([field]) => readerOf(index.sources.model, field));
  const rows = found.map((entry) => ({ entry, values: readers.map((read) => read(entry)[0] ?? null) }));
  rows.sort((first, second) => {
    for (let at = 0; at < sorts.length; at++) {
      const [a, b] = [first.values[at], second.values[at]];
      if (a === b) continue;
      if (a === null || b === null) return a === null ? 1 : -1;
      const order = compare(a, b, language ?? index.sources.lang);
      if (order !== 0) return sorts[at]?.[1] === 'desc' ? -order : order;
    }
    return 0;
  });
  return rows.map(({ entry }) => entry);
}

/** The pages in scope that pass the filters, which must all be lookups, and have the keywords. In order. */
function find(index: PageIndex, search: PageSearch): PageEntry[] {
  const { filters = [], keywords = [], sorts } = search;
  const tests = [
    ...filters.map((filter) => testOf(index, filter)),
    ...keywords.map(([text, fields]) => keywordTest(index.sources, text, fields)),
  ];
  const found = findInScope(index, search, (pages, under, childrenOf) => {
    // With a page for each of thousands of tags, no query can afford to look at every page.
    const lookups = filters.map((each) => pages.holding(each[0], wantedTerms(each), termsReader(index, each[0])));
    return pages.candidates(under, childrenOf, lookups).filter((entry) => tests.every((test) => test(entry)));
  }).sort(byOrder);
  return sorts ? sorted(index, found, search) : found;
}

/** In a list that is sorted by a date or `order`, a bound on that field rules out a run at the start. This is its end. */
function startOf(list: PageEntry[], [field, operator, bound]: Filter, { sorts }: PageSearch): number {
  const [sortField, direction] = sorts?.[0] ?? [];
  const isNumber = field === 'date' || field === 'expires' || field === 'order';
  if (!isNumber || field !== sortField || typeof bound !== 'number') return 0;
  if (operator[0] !== (direction === 'desc' ? '<' : '>')) return 0;
  // Pages with no value come last.
  return firstWhere(
    list,
    ({ [field]: value }) => value === undefined || (direction === 'desc' ? value <= bound : value >= bound),
  );
}

/** The first `most` of a sorted list that pass `filters`. */
function sift(index: PageIndex, list: PageEntry[], filters: Filter[], search: PageSearch, most: number): PageEntry[] {
  const tests = filters.map((filter) => testOf(index, filter));
  const start = Math.max(...filters.map((filter) => startOf(list, filter, search)));
  const found: PageEntry[] = [];
  for (let at = start; at < list.length && found.length < most; at++) {
    const entry = list[at] as PageEntry;
    if (tests.every((test) => test(entry))) found.push(entry);
  }
  return found;
}

const isLookup = ([, operator]: Filter): boolean => operator === '=' || operator === 'in';

/**
 * What a search finds before it is cut, or at least the first `most` of that. Queries that differ only in a bound, such
 * as "older than this page", share one sorted list. The result is shared: do not change it.
 */
export function allMatches(index: PageIndex, search: PageSearch, most = Infinity): PageEntry[] {
  const { language, under, childrenOf, filters = [], keywords, sorts } = search;
  const wider = { language, under, childrenOf, filters: filters.filter(isLookup), keywords, sorts };
  const key = JSON.stringify(wider);
  const list = index.remember(key, () => find(index, wider));
  const others = filters.filter((filter) => !isLookup(filter));
  if (others.length === 0) return list;
  return index.remember(key + JSON.stringify([others, most]), () => sift(index, list, others, search, most));
}

/** The result is shared: do not change it. */
export function searchPages(index: PageIndex, search: PageSearch): PageEntry[] {
  const { offset = 0, limit = Infinity, beside } = search;
  const found = allMatches(index, search, offset + limit);
  if (!beside) return offset === 0 && limit >= found.length ? found : found.slice(offset, offset + limit);
  const from = index.positionIn(found, beside[0]) ?? Number.NaN;
  const to = from + beside[1];
  return [from, to].every((at) => at >= offset && at < offset + limit) ? found.slice(to, to + 1) : [];
}
