import { type Context, defineSinglePage, type Key, type ListOptions, listView, type Reply } from 'precast';
import { arrayQuery } from '../array-query.ts';

const FLAGS = ['required', 'indexed', 'searchable'] as const;

function categoriesOf(ctx: Context): string[] {
  return ['page', 'site', 'file', 'user', ...ctx.inventory.entities().map(({ handle }) => handle)];
}

/** Columns that show a field each, under the label of that name. */
function columnsOf<Row>(ctx: Context, ...fields: string[]): ListOptions<Row>['columns'] {
  return Object.fromEntries(fields.map((field) => [field, { label: ctx.t(`dashboard.label.${field}`) }]));
}

async function showRows<Row extends object>(ctx: Context, rows: Row[], options: ListOptions<Row>): Promise<Reply> {
  const list = await listView(ctx, arrayQuery(rows, ctx.lang), {
    label: ctx.page.title,
    perPage: 50,
    remember: true,
    ...options,
  });
  return ctx.render('dashboard/list', { list, empty: ctx.t('dashboard.attributes.empty') });
}

function byCategory(ctx: Context): Key[] {
  return ctx.attributes.fields({
    category: { type: 'select', name: ctx.t('dashboard.label.category'), options: categoriesOf(ctx) },
  });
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
    columns: columnsOf(ctx, 'name', 'handle', 'category', 'type', 'settings', 'owner'),
  });
}

function viewSets(ctx: Context): Promise<Reply> {
  const rows = categoriesOf(ctx).flatMap((category) =>
    ctx.attributes.sets(category).map((set) => ({
      ...set,
      category,
      keys: set.keys.map((key) => key.name),
      locked: set.locked ? ctx.t('dashboard.attributes.locked') : ctx.t('dashboard.attributes.unlocked'),
    })),
  );
  return showRows(ctx, rows, {
    filters: byCategory(ctx),
    columns: columnsOf(ctx, 'name', 'handle', 'category', 'keys', 'locked', 'owner'),
  });
}

function viewTypes(ctx: Context): Promise<Reply> {
  const keys = categoriesOf(ctx).flatMap((category) => ctx.attributes.keys(category));
  const rows = ctx.attributes.types().map(({ name, handle, categories, settings }) => ({
    name,
    handle,
    categories: categories ?? [ctx.t('dashboard.attributes.any')],
    settings: settings.map((setting) => setting.handle),
    keys: keys.filter((key) => key.type === handle).length,
  }));
  return showRows(ctx, rows, {
    sort: 'name',
    columns: columnsOf(ctx, 'name', 'handle', 'categories', 'settings', 'keys'),
  });
}

export const attributeKeysPage = defineSinglePage({
  title: 'dashboard.attributes.title',
  description: 'dashboard.attributes.description',
  order: 80,
  actions: { view: viewKeys },
});
export const attributeSetsPage = defineSinglePage({
  title: 'dashboard.attributes.sets',
  description: 'dashboard.attributes.sets_description',
  actions: { view: viewSets },
});
export const attributeTypesPage = defineSinglePage({
  title: 'dashboard.attributes.types',
  description: 'dashboard.attributes.types_description',
  actions: { view: viewTypes },
});
