/** `contains` finds a substring, ignoring case. On a field that holds a list, a test passes if any item does. */
export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in' | 'contains';

/** How every list is narrowed and ordered. Each call gives a new query, and leaves the old one as it was. */
export interface Query {
  where(field: string, value: unknown): this;
  where(field: string, operator: Operator, value: unknown): this;
  /** Items whose text has every word, ignoring case and accents. `fields` are where to look, in place of the usual ones. */
  keywords(text: string, fields?: string[]): this;
  /** Further calls break ties. Items without the field come last in both directions. */
  sortBy(field: string, direction?: 'asc' | 'desc'): this;
  limit(count: number): this;
  offset(count: number): this;
}

/** A query of something in the database. */
export interface StoredQuery<Item> extends Query {
  all(): Promise<Item[]>;
  first(): Promise<Item | undefined>;
  count(): Promise<number>;
  /** `page` can come straight from the URL: what is not a page number gives the first page. */
  paginate(perPage: number, page?: number | string): Promise<Paginated<Item>>;
}

/** One page of a longer list. */
export interface Paginated<Item> {
  items: Item[];
  /** Counts from 1. */
  page: number;
  perPage: number;
  pageCount: number;
  total: number;
}
