import { type Context, defineBlock, type EntryQuery, type Key, listView, type Operator } from 'precast';

const OWN_FIELDS: Record<string, string> = { id: 'lists.id', createdAt: 'lists.added', updatedAt: 'lists.changed' };

const wordsOf = (text = ''): string[] => text.match(/[^\s,]+/g) ?? [];

/** The keys of these fields. It throws for one that the entity lacks, so call it before the build stops at `entries`. */
function keysOf(ctx: Context, entity: string, fields: string[]): Key[] {
  const { handle } = ctx.entity(entity);
  return fields.filter((field) => !Object.hasOwn(OWN_FIELDS, field)).map((field) => ctx.attributes.key(handle, field));
}

/** The entries that pass every test in `where`, such as `approved = true, height > 4000`. */
function listed(ctx: Context, entity: string, where = ''): EntryQuery {
  const tests = (where.trim() ? where.split(/,(?=\s*\w+\s*[!<>=])/) : []).map((test) => {
    const [, field, operator, value = ''] = /^\s*(\w+)\s*(!=|<=|>=|[<>=])\s*(?![<>=])(.*?)\s*$/.exec(test) ?? [];
    if (!field) throw new Error(`"where" cannot be "${test.trim()}". Write a test such as "height > 4000".`);
    const [key] = keysOf(ctx, entity, [field]);
    try {
      // A test that fits no value would let every entry through `!=`.
      if (key && value !== '' && operator?.match(/^!?=/)) key.parse(value);
    } catch (cause) {
      throw new Error(`in "where", ${field} ${(cause as Error).message}.`, { cause });
    }
    return { field, operator: operator as Operator, value };
  });
  return tests.reduce((query, { field, operator, value }) => query.where(field, operator, value), ctx.entries(entity));
}

/** Entries are private until a page shows them, so by default that is only their first field. */
function columnsOf(ctx: Context, entity: string, columns: string | undefined): string[] {
  return columns ? wordsOf(columns) : [ctx.entity(entity).keys[0]?.handle ?? 'id'];
}

export const entryList = defineBlock({
  name: 'Entry list',
  description: 'Stored entries in a table that visitors can search and sort.',
  options: {
    entity: { type: 'text', required: true },
    columns: { type: 'text', help: 'Fields with commas between them. By default, the first.' },
    details: { type: 'text', help: "The fields on each entry's own page, below this one." },
    where: { type: 'text', help: 'Tests with commas between them: "approved = true, height > 4000".' },
    sort: { type: 'text', help: 'Fields with commas between them. A "-" reverses one.' },
    perPage: { type: 'number', min: 1, step: 1, default: 20 },
    sizes: { type: 'text', help: 'Other page sizes to offer.' },
    search: { type: 'boolean', default: true },
    remember: { type: 'boolean', help: "Keep the visitor's search in a cookie." },
    name: { type: 'text', help: 'Tells this list from others on its page.' },
  },
  cache: { vary: ['*'] },
  fallback: '<p class="list-count">lists.unavailable</p>',

  load(ctx, { entity, columns, details, where, sort, perPage, sizes, search, remember, name }) {
    const fields = columnsOf(ctx, entity, columns);
    const keys = keysOf(ctx, entity, [...new Set([...fields, ...wordsOf(details)])]);
    keysOf(ctx, entity, wordsOf(sort?.replaceAll('-', '')));
    if (!wordsOf(sizes).every((size) => /^[1-9]\d*$/.test(size)))
      throw new Error(`"sizes" cannot be "${sizes}". Write whole numbers, such as "20, 50".`);
    const below = ctx.page.url.replace(/\/?$/, '/');

    return listView(ctx, listed(ctx, entity, where), {
      keys,
      // A search in a field that is not shown would tell what it holds.
      filters: search ? undefined : [],
      keywords: search && keys.map((key) => key.handle),
      columns: Object.fromEntries(fields.map((field) => [field, { label: OWN_FIELDS[field] }])),
      label: name ?? ctx.entity(entity).name,
      sizes: wordsOf(sizes).map(Number),
      rowLink: (entry) => details && `${below}${encodeURIComponent(entry.slug ?? entry.id)}/`,
      sort,
      perPage,
      remember,
      name,
    });
  },

  async below(ctx, { entity, columns, details, where }, segment) {
    if (!details) return undefined;
    const entries = listed(ctx, entity, where);
    const entry = await entries.where(ctx.entity(entity).slug ? 'slug' : 'id', segment.normalize()).first();
    if (!entry) return undefined;

    const withValues = (fields: string[]) =>
      keysOf(ctx, entity, fields)
        .map((key) => ({ key, value: entry[key.handle] }))
        .filter(({ value }) => value !== undefined);
    // The entity's own label could be made of fields that the page keeps private.
    const [first] = withValues(columnsOf(ctx, entity, columns));
    const title = first?.key.text(first.value) || `${ctx.entity(entity).name} ${entry.id}`;
    return ctx.render(
      'lists/entry',
      { fields: withValues(wordsOf(details)), listUrl: ctx.page.parent?.url },
      { title },
    );
  },
});
