import type { Context } from '../../api/context.ts';
import type { Key } from '../../api/fields.ts';
import type { ListColumn, ListFilter, ListOptions, ListQuery, ListView } from '../../api/lists.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { Html } from '../../formats/html.ts';
import { highlight } from '../../formats/keywords.ts';
import { countingNumber } from '../../storage/database/tables.ts';
import { type ListState, listStateOf } from './state.ts';

const LONGEST_KEYWORDS = 200;

type Sort = { field: string; direction: 'asc' | 'desc' };
type Column<Item> = ListColumn<Item> & { handle: string; label: string; key: Key | undefined };

function sortsOf(text: string): Sort[] {
  const fields = text.match(/[^\s,]+/g) ?? [];
  return fields.map((field) => ({ field: field.replace(/^-/, ''), direction: field[0] === '-' ? 'desc' : 'asc' }));
}

function columnsOf<Item>(ctx: Context, { columns, keys = [] }: ListOptions<Item>): Column<Item>[] {
  return Object.entries(columns).map(([handle, column]) => {
    const key = keys.find((each) => each.handle === handle);
    const words = handle.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
    const label =
      column.label === undefined
        ? (key?.name ?? words.charAt(0).toUpperCase() + words.slice(1))
        : ctx.localize(column.label);
    return { ...column, handle, key, label, sortable: column.sortable ?? (key !== undefined || !column.format) };
  });
}

function contentOf<Item>(ctx: Context, item: Item, { handle, key, format }: Column<Item>): string | Html {
  const fields = Object(item);
  // Entries and rows hold their fields themselves, and pages, files and users hold them in `attributes`.
  const value: unknown = format ? format(item) : (fields[handle] ?? fields.attributes?.[handle]);
  if (key && !format) return key.display(value);
  if (value instanceof Date)
    return value.toLocaleDateString(ctx.lang, { dateStyle: 'medium', timeZone: ctx.site.timezone });
  return value instanceof Html ? value : [value ?? []].flat().join(', ');
}

function cellsOf<Item>(
  ctx: Context,
  item: Item,
  columns: Column<Item>[],
  keywords: string,
  url: string | undefined,
): ListView<Item>['rows'][number]['cells'] {
  const isField = columns.map(({ key, format, sortable }) => key !== undefined || !format || sortable);
  const contents = columns.map((column, at) => highlight(contentOf(ctx, item, column), isField[at] ? keywords : ''));
  // An empty cell gives nothing to click, and a link cannot hold another.
  const linked = contents.findIndex(({ markup }, at) => isField[at] && markup !== '' && !/<a\b/i.test(markup));
  return contents.map((content, at) => ({ content, url: at === linked ? url : undefined }));
}

function filterOf(key: Key, state: ListState, list: string): ListFilter {
  const value = state.inputOf(key);
  const text = typeof value === 'string' ? value : '';
  return { key, id: `${list}-filter-${key.handle}`, name: state.nameOf(key), value, text };
}

/**
 * Searches, sorts and paginates a query as the URL asks, and gives the model of the template `lists/list`.
 * @example listView(ctx, ctx.entries('peak'), { keys: ctx.entity('peak').keys, columns: { name: {}, height: {} } })
 */
export async function listView<Item, Source extends ListQuery<Item> = ListQuery<Item>>(
  ctx: Context,
  source: Source & ListQuery<Item>,
  options: ListOptions<Item>,
): Promise<ListView<Item, Source>> {
  const { name, remember = false, perPage: usual = 20, keys = [], rowClass, rowLink, rowId } = options;
  const sizes = [...new Set([usual, ...(options.sizes ?? [])])].sort((a, b) => a - b);
  if (!sizes.every((size) => Number.isInteger(size) && size > 0))
    throw new SiteError(`a list has the page sizes ${sizes.join(', ')}. Give whole numbers of 1 or more.`);
  const id = `list-${name ?? ctx.blockId ?? 'main'}`;
  const columns = columnsOf(ctx, options);
  const searchable = options.filters ?? keys.filter((key) => key.searchable);
  const state = listStateOf(ctx, searchable, name, remember);

  const filters = searchable.map((key) => filterOf(key, state, id));
  let query = filters.reduce((narrowed, { key, value }) => key.filter(narrowed, value), source);
  const keywords = options.keywords === false ? '' : state.get('q').slice(0, LONGEST_KEYWORDS);
  if (keywords) query = query.keywords(keywords, options.keywords || undefined);

  const isOffered = ({ field }: Sort): boolean => columns.some(({ handle, sortable }) => sortable && handle === field);
  const chosen = sortsOf(state.get('sort')).find(isOffered);
  const defaults = sortsOf(options.sort ?? '').filter(({ field }) => field !== chosen?.field);
  const sorts = chosen ? [chosen, ...defaults] : defaults;
  for (const { field, direction } of sorts) query = query.sortBy(field, direction);

  const total = await query.count();
  const perPage = sizes.find((size) => String(size) === state.get('size')) ?? usual;
  const pageCount = Math.max(1, Math.ceil(total / perPage));
  const page = Math.min(countingNumber(state.get('page')) ?? 1, pageCount);
  const skipped = (page - 1) * perPage;
  const share = query.offset(skipped).limit(Math.min(perPage, total - skipped));

  return {
    id,
    label: options.label,
    columns: columns.map(({ handle, label, sortable }) => {
      const direction = sorts[0]?.field === handle ? sorts[0].direction : undefined;
      const url = sortable ? state.url({ sort: direction === 'asc' ? `-${handle}` : handle }) : undefined;
      return { handle, label, url, direction };
    }),
    rows: (await share.all()).map((item) => ({
      item,
      id: rowId?.(item),
      class: rowClass?.(item),
      cells: cellsOf(ctx, item, columns, keywords, rowLink?.(item)),
    })),
    form: {
      action: state.action,
      name: options.keywords === false ? undefined : state.nameOf('q'),
      filters,
      kept: state.kept,
    },
    query,
    keywords,
    searched: keywords !== '' || filters.some(({ value }) => value !== undefined),
    resetUrl: state.resetUrl,
    sizes: sizes.length > 1 ? sizes.map((size) => ({ size, url: state.url({ size }) })) : [],
    page,
    perPage,
    pageCount,
    total,
    url: (number) => state.url(number > 1 ? { page: number } : {}),
  };
}
