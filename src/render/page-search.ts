import type { Operator } from '../host/api/query.ts';
import { type Json, own } from '../host/json.ts';
import type { PageEntry, PageIndex } from './page-index.ts';

/** A query as data. Its JSON names it in the record of reads, so that a later build can run it again. */
export interface PageSearch {
  under?: string;
  childrenOf?: string;
  filters?: [field: string, operator: Operator, value: Json][];
  sorts?: [field: string, direction: 'asc' | 'desc'][];
  offset?: number;
  limit?: number;
}

const OWN_FIELDS = new Set([
  'path',
  'kind',
  'file',
  'title',
  'description',
  'date',
  'expires',
  'layout',
  'type',
  'order',
  'tags',
  'lang',
]);

function fieldOf(entry: PageEntry, field: string): unknown {
  return OWN_FIELDS.has(field) ? entry[field as keyof PageEntry] : own(entry.attributes, field);
}

// One fixed order, so that output does not depend on the machine's locale. Making it is slow, so it waits for a use.
let collator: Intl.Collator | undefined;

function compare(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [x, y] = [String(a), String(b)];
  if (x.trim() && y.trim() && Number.isFinite(Number(x) - Number(y))) return Number(x) - Number(y);
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(x, y);
}

function passes(entry: PageEntry, field: string, operator: Operator, wanted: Json): boolean {
  const held = [fieldOf(entry, field) ?? []].flat();
  const text = (value: unknown): string => (field === 'tags' ? String(value).toLowerCase() : String(value));
  const holds = (value: Json): boolean =>
    value === null ? held.length === 0 : held.some((item) => text(item) === text(value));
  switch (operator) {
    case '=':
    case 'in':
      return [wanted].flat().some(holds);
    case '!=':
    case 'not in':
      return ![wanted].flat().some(holds);
    case 'contains':
      return held.some((item) => String(item).toLowerCase().includes(String(wanted).toLowerCase()));
    default:
      return held.some((item) => {
        const order = compare(item, wanted);
        return order === 0 ? operator.endsWith('=') : order < 0 === operator.startsWith('<');
      });
  }
}

function find(index: PageIndex, { under, childrenOf, filters = [], sorts = [] }: PageSearch): PageEntry[] {
  const scope = childrenOf === undefined ? index.startingWith(under ?? '/') : index.childrenOf(childrenOf);
  const found = scope.filter(
    (entry) =>
      (under === undefined || (entry.path !== under && entry.path.startsWith(under))) &&
      filters.every((filter) => passes(entry, ...filter)),
  );
  if (sorts.length === 0) return found;
  return found.sort((first, second) => {
    for (const [field, direction] of sorts) {
      const [a, b] = [fieldOf(first, field) ?? null, fieldOf(second, field) ?? null];
      if (a === b) continue;
      if (a === null || b === null) return a === null ? 1 : -1;
      const order = compare(a, b);
      if (order !== 0) return direction === 'desc' ? -order : order;
    }
    return 0;
  });
}

/** The result is shared: do not change it. */
export function searchPages(index: PageIndex, { offset = 0, limit = Infinity, ...search }: PageSearch): PageEntry[] {
  const found = index.remember(JSON.stringify(search), () => find(index, search));
  return offset === 0 && limit >= found.length ? found : found.slice(offset, offset + limit);
}
