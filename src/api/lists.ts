import type { Html } from '../formats/html.ts';
import type { Key } from './fields.ts';
import type { DeclaredText } from './languages.ts';
import type { Query } from './query.ts';

/** A query that can be run: `ctx.pages`, `ctx.entries()`, a `sqlQuery`, or one of your own. */
export interface ListQuery<Item> extends Query {
  all(): Item[] | Promise<Item[]>;
  count(): number | Promise<number>;
}

export interface SqlQueryOptions<Row, Item> {
  /** The columns that `keywords` looks in. */
  keywords?: string[];
  /** Makes the items from all the rows of a result at once, so that it needs no query for each. */
  load?(rows: Row[]): Item[] | Promise<Item[]>;
}

export interface ListColumn<Item> {
  /** By default it is the name of the key, else made from the handle. */
  label?: DeclaredText;
  /** By default a column is sortable, unless it has a `format` and no key. */
  sortable?: boolean;
  /** Text, or markup from `html`. */
  format?(item: Item): string | number | Html | null | undefined;
}

export interface ListOptions<Item> {
  /** By the field that each shows and sorts on, in order. */
  columns: Record<string, ListColumn<Item>>;
  /** They label and display the columns of the same handle. */
  keys?: Key[];
  /** By default, those of `keys` that are `searchable`. */
  filters?: Key[];
  /** The default order: `-height, name` is highest first, and then by name. */
  sort?: string;
  /** 20 by default. */
  perPage?: number;
  /** Other page sizes that the visitor can choose. */
  sizes?: number[];
  /** The fields that the search box looks in, or `false` for no box. By default the query decides. */
  keywords?: string[] | false;
  /** Names the table and its form for screen readers. */
  label?: string;
  /** Goes before the list's parameters in the URL, for a page with several lists. */
  name?: string;
  /** Keeps the visitor's search, order and page size in a cookie. */
  remember?: boolean;
  rowClass?(item: Item): string | undefined;
  /** Where the row leads. The link is on the first column that shows a field. */
  rowLink?(item: Item): string | undefined;
  /** Gives each row a checkbox named `id` with this value, which belongs to the form `<list's id>-selection`. */
  rowId?(item: Item): string | number;
}

/** What a type's `search` template is given. */
export interface ListFilter {
  key: Key;
  id: string;
  name: string;
  /** What the URL holds. It is unchecked, and can have any shape. */
  value: unknown;
  text: string;
}

/** The model of the template `lists/list`, and of its parts. */
export interface ListView<Item, Source = ListQuery<Item>> {
  id: string;
  label: string | undefined;
  /** `url` sorts by a sortable column, or reverses it. */
  columns: { handle: string; label: string; url: string | undefined; direction: 'asc' | 'desc' | undefined }[];
  rows: {
    item: Item;
    id: string | number | undefined;
    class: string | undefined;
    cells: { content: Html; url: string | undefined }[];
  }[];
  /** `name` is that of the search box, if there is one. `kept` is the rest of the URL's query. */
  form: { action: string; name: string | undefined; filters: ListFilter[]; kept: [string, string][] };
  /** All that matches, in order and on any page: what an export should hold. */
  query: Source;
  keywords: string;
  /** Keywords or a filter narrow the list. */
  searched: boolean;
  /** Undefined while the list is as it starts. */
  resetUrl: string | undefined;
  sizes: { size: number; url: string }[];
  page: number;
  perPage: number;
  pageCount: number;
  total: number;
  url(page: number): string;
}
