import { entrySlug, html, type SourcePage } from 'precast';

type Row = Record<string, unknown>;

const COLUMN = /\{([^{}\n]+)\}/g;
/** The pattern alone says where a page is, so columns of these names are only there for it to use. */
const ADDRESS_KEYS = ['path', 'url', 'slug'];

const isMap = (value: unknown): value is Row => typeof value === 'object' && value !== null && !Array.isArray(value);
const isEmpty = (value: unknown): boolean => value === undefined || value === null || value === '';
const textOf = (value: unknown): string => [value ?? []].flat().join(', ');

/** The rows of a list, or of a map or folder, where each row's name is its column `key`. */
function rowsOf(data: Row, name: string): Row[] {
  const found = name
    .split(/[./]/)
    .reduce<unknown>((value, key) => (isMap(value) && Object.hasOwn(value, key) ? value[key] : undefined), data);
  if (found === undefined) throw new Error(`there is no such data. Add a file such as content/_data/${name}.csv.`);
  const named = isMap(found) ? Object.entries(found) : [found ?? []].flat().map((row) => [undefined, row]);
  return named.map(([key, row], index) => {
    if (isMap(row)) return key === undefined ? row : { key, ...row };
    throw new Error(`row ${index + 1} has no columns. Give each row lines such as "name: Monte Rosa".`);
  });
}

/** Puts a row's cells in a value of the pattern. A value that is just one column keeps that cell's type. */
function fill(value: unknown, row: Row, columns: Set<string>, print = textOf): unknown {
  if (Array.isArray(value)) return value.map((item) => fill(item, row, columns));
  if (isMap(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fill(item, row, columns)]));
  if (typeof value !== 'string') return value;
  const cell = (column: string): unknown => (Object.hasOwn(row, column) ? row[column] : undefined);
  if (value === `{${value.slice(1, -1)}}` && columns.has(value.slice(1, -1))) return cell(value.slice(1, -1));
  return value.replace(COLUMN, (written, column: string) => (columns.has(column) ? print(cell(column)) : written));
}

/** A body has braces of its own, as in a block's options. Anywhere else, an unknown name in braces is a slip. */
function checkColumns({ markdown: _, html: __, areas: ___, ...keys }: Row, columns: Set<string>): void {
  for (const [key, value] of Object.entries(keys)) {
    // YAML reads an unquoted {name} as a map.
    if (isMap(value) && Object.entries(value).some(([name, inner]) => inner === null && columns.has(name)))
      throw new Error(`the value of "${key}" starts with a brace. Put it in quotes.`);
    const names = [value].flat().flatMap((item) => (typeof item === 'string' ? [...item.matchAll(COLUMN)] : []));
    const stray = names.find(([, column = '']) => !columns.has(column));
    if (stray) throw new Error(`${key} names ${stray[0]}, which is no column. Use one of ${[...columns].join(', ')}.`);
  }
}

function pageOf(row: Row, number: number, { path, ...pattern }: Row, columns: Set<string>): SourcePage {
  const segment = (cell: unknown): string => {
    const slug = entrySlug(textOf(cell));
    if (slug === '')
      throw new Error(`row ${number} has an empty cell where its path, ${path}, needs a name. Fill it in.`);
    return slug;
  };
  const taken = [...ADDRESS_KEYS, ...Object.keys(pattern).map((key) => key.toLowerCase())];
  const cells = Object.entries(row).filter(([column]) => !taken.includes(column.toLowerCase()));
  const filled = Object.entries(pattern).map(([key, value]) => {
    const print = key === 'html' ? (cell: unknown) => String(html`${textOf(cell)}`) : textOf;
    const made = fill(value, row, columns, print);
    return [key, key === 'markdown' || key === 'html' ? textOf(made) : made];
  });
  // An empty cell says nothing, so the folder's defaults apply.
  const keys = Object.fromEntries([...cells, ...filled].filter(([, value]) => !isEmpty(value)));
  return { ...keys, path: textOf(fill(path, row, columns, segment)) };
}

function pagesOf(data: Row, name: string, pattern: unknown): SourcePage[] {
  if (!isMap(pattern) || typeof pattern.path !== 'string')
    throw new Error(`it needs a path with a column in braces, such as "path: /${name}/{name}/".`);
  const { data: from = name, ...keys } = pattern;
  const rows = rowsOf(data, String(from));
  const columns = new Set(rows.flatMap(Object.keys));
  if (rows.length > 0) checkColumns(keys, columns);

  const numbers = new Map<string, number>();
  return rows.flatMap((row, index) => {
    if (Object.values(row).every(isEmpty)) return [];
    const page = pageOf(row, index + 1, keys, columns);
    const rival = numbers.get(page.path);
    if (rival)
      throw new Error(`rows ${rival} and ${index + 1} both get the path ${page.path}. Add a column to the path.`);
    numbers.set(page.path, index + 1);
    return page;
  });
}

/** A page for each row of the data that one entry of the config names. */
export function pagesOfRows(data: Row, name: string, pattern: unknown): SourcePage[] {
  try {
    return pagesOf(data, name, pattern);
  } catch (error) {
    throw new Error(`"${name}" in config/data_pages.yaml: ${error instanceof Error ? error.message : error}`);
  }
}
