import { type Context, defineSinglePage, type Key, type ListOptions, listView, type Reply } from 'precast';
import { arrayQuery } from '../array-query.ts';

const FLAGS = ['required', 'indexed', 'searchable'] as const;

function categoriesOf(ctx: Context): string[] {
  return ['page', 'site', 'file', 'user', ...ctx.inventory.entities().map(({ handle }) => handle)];
}

async function showRows<Row extends object>(ctx: Context, rows: Row[], options: ListOptions<Row>): Promise<Reply> {
  const list = await listView(ctx, arrayQuery(rows), {
    label: ctx.page.title,
    perPage: 50,
    remember: true,
    ...options,
  });
  return ctx.render('dashboard/list', { list });
}

function byCategory(ctx: Context): Key[] {
  return ctx.attributes.fields({ category: { type: 'select', options: categoriesOf(ctx) } });
}

function viewKeys(ctx: Context): Promise<Reply> {
  const types = ctx.attributes.types();
  const rows = categoriesOf(ctx).flatMap((category) =>
    ctx.attributes.keys(category).map((key) => {
      const { name, handle, type, owner } = key;
      const settings = (types.find((each) => each.handle === type)?.settings ?? []).flatMap((setting) => {
        const text = setting.text(key[setting.handle]);
        return text && key[setting.handle] !== setting.default && key[setting.handle] !== false
          ? `${setting.handle}: ${text}`
          : [];
      });
      return { name, handle, category, type, owner, settings: [...FLAGS.filter((flag) => key[flag]), ...settings] };
    }),
  );
  return showRows(ctx, rows, {
    filters: byCategory(ctx),
    columns: { name: {}, handle: {}, category: {}, type: {}, settings: {}, owner: { label: 'Declared by' } },
  });
}

function viewSets(ctx: Context): Promise<Reply> {
  const rows = categoriesOf(ctx).flatMap((category) =>
    ctx.attributes.sets(category).map((set) => ({
      ...set,
      category,
      keys: set.keys.map((key) => key.name),
      locked: set.locked ? 'Yes' : 'No',
    })),
  );
  return showRows(ctx, rows, {
    filters: byCategory(ctx),
    columns: { name: {}, handle: {}, category: {}, keys: {}, locked: {}, owner: { label: 'Declared by' } },
  });
}

function viewTypes(ctx: Context): Promise<Reply> {
  const keys = categoriesOf(ctx).flatMap((category) => ctx.attributes.keys(category));
  const rows = ctx.attributes.types().map(({ name, handle, categories, settings }) => ({
    name,
    handle,
    categories: categories ?? ['any'],
    settings: settings.map((setting) => setting.handle),
    keys: keys.filter((key) => key.type === handle).length,
  }));
  return showRows(ctx, rows, {
    sort: 'name',
    columns: { name: {}, handle: {}, categories: {}, settings: {}, keys: {} },
  });
}

export const attributeKeysPage = defineSinglePage({
  title: 'Attributes',
  description: 'The keys that pages, files, users and entries have.',
  order: 80,
  actions: { view: viewKeys },
});
export const attributeSetsPage = defineSinglePage({
  title: 'Sets',
  description: 'Keys that belong together.',
  actions: { view: viewSets },
});
export const attributeTypesPage = defineSinglePage({
  title: 'Types',
  description: 'The kinds of value that a key can hold.',
  actions: { view: viewTypes },
});
