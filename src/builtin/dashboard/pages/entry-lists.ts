import {
  type Context,
  type Entity,
  type Entry,
  type EntryQuery,
  type ListColumn,
  type ListView,
  listView,
  type Reply,
} from 'precast';
import { SELECTION } from '../selection.ts';
import { entriesUrl } from '../urls.ts';
import { momentOf, shortened } from '../wording.ts';

const MOST_COLUMNS = 4;
const LATEST = 5;

/** Each entity with its counts and its newest entries. */
export function summariesOf(ctx: Context): Promise<object[]> {
  return Promise.all(
    ctx.inventory.entities().map(async ({ handle, name, labelOf }) => {
      const entries = ctx.entries(handle);
      const latest = await entries.sortBy('id', 'desc').limit(LATEST).all();
      return {
        name,
        url: entriesUrl(ctx, 'list', handle),
        spamUrl: entriesUrl(ctx, 'spam', handle),
        count: await entries.count(),
        spam: await entries.spam().count(),
        latest: latest.map((entry) => ({
          label: shortened(labelOf(entry)),
          url: entriesUrl(ctx, 'show', handle, entry.id),
          added: momentOf(ctx, entry.createdAt),
        })),
      };
    }),
  );
}

/** The entities that have entries, and no form file or plugin any more. */
export async function undeclaredOf(ctx: Context): Promise<object[]> {
  const undeclared = await ctx.inventory.undeclaredEntities();
  return undeclared.map(({ handle, count }) => ({ handle, count, url: entriesUrl(ctx, 'undeclared', handle) }));
}

function listOf(
  ctx: Context,
  { handle, name, keys }: Entity,
  source: EntryQuery,
  remember: boolean,
): Promise<ListView<Entry, EntryQuery>> {
  const fields = keys
    .slice(0, MOST_COLUMNS)
    .map((key): [string, ListColumn<Entry>] => [
      key.handle,
      { format: (entry) => shortened(key.text(entry[key.handle])) },
    ]);
  const names = new Intl.DisplayNames([ctx.lang, 'en'], { type: 'language' });
  const hasLanguage = ctx.site.languages.length > 1 && !keys.some((key) => key.handle === 'lang');
  return listView(ctx, source, {
    label: name,
    keys,
    columns: {
      ...Object.fromEntries(fields),
      ...(hasLanguage && {
        lang: { label: 'forms.language', sortable: true, format: ({ lang }: Entry) => lang && names.of(lang) },
      }),
      createdAt: {
        label: ctx.t('dashboard.label.added'),
        sortable: true,
        format: (entry) => momentOf(ctx, entry.createdAt),
      },
    },
    keywords: keys.map((key) => key.handle),
    sort: '-createdAt, -id',
    sizes: [50, 200],
    remember,
    rowId: (entry) => entry.id,
    rowLink: (entry) => entriesUrl(ctx, 'show', handle, entry.id),
  });
}

/** The entity's entries, or its spam queue. */
export async function showList(ctx: Context, entity: Entity): Promise<Reply> {
  const isSpam = ctx.action === 'spam';
  const entries = ctx.entries(entity.handle);
  const list = await listOf(ctx, entity, isSpam ? entries.spam() : entries, true);
  const url = (action: string): string => entriesUrl(ctx, action, entity.handle);
  const spam = await entries.spam().count();
  const search = list.url(1).replace(/^[^?]*/, '');
  const emptying = { method: 'POST', kind: 'danger', confirm: ctx.t('dashboard.entries.confirm_spam') };
  const confirm = ctx.t('dashboard.entries.confirm_selected');

  const model = {
    list,
    empty: isSpam ? ctx.t('dashboard.entries.empty_spam') : ctx.t('dashboard.entries.empty'),
    tabs: [
      { label: ctx.t('dashboard.entries.title'), url: url('list'), count: await entries.count(), current: !isSpam },
      { label: ctx.t('dashboard.entries.spam'), url: url('spam'), count: spam, current: isSpam },
    ],
    headerActions: isSpam
      ? [spam > 0 && { label: ctx.t('dashboard.entries.delete_spam'), url: url('empty'), ...emptying }]
      : [
          {
            label: list.searched ? ctx.t('dashboard.entries.export_matches') : ctx.t('dashboard.entries.export'),
            url: url('export') + search,
          },
          { label: ctx.t('dashboard.entries.add'), url: url('add'), kind: 'primary' },
        ],
    footerActions: list.total > 0 && [
      {
        label: isSpam ? ctx.t('dashboard.entries.unflag') : ctx.t('dashboard.entries.flag'),
        url: url(isSpam ? 'unflag' : 'flag'),
        form: SELECTION,
      },
      {
        label: ctx.t('dashboard.action.delete_selected'),
        url: url(isSpam ? 'discard' : 'delete'),
        form: SELECTION,
        kind: 'danger',
        confirm,
      },
    ],
  };
  return ctx.render('dashboard/list', model, { title: entity.name });
}

function download(handle: string, csv: ReadableStream<Uint8Array>): Response {
  // Without a byte order mark, Excel does not read the file as UTF-8.
  const marked = new TransformStream({ start: (stream) => stream.enqueue(Buffer.from('\ufeff')) });
  return new Response(csv.pipeThrough(marked), {
    headers: {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': `attachment; filename="${encodeURIComponent(handle)}.csv"`,
    },
  });
}

/** The entries that the query string finds, as `precast entries import` takes them. */
export async function exportList(ctx: Context, entity: Entity): Promise<Response> {
  const { query } = await listOf(ctx, entity, ctx.entries(entity.handle), false);
  return download(entity.handle, await query.export('csv'));
}

export async function exportUndeclared(ctx: Context): Promise<Response | Reply> {
  const found = (await ctx.inventory.undeclaredEntities()).find(({ handle }) => handle === ctx.params.entity);
  return found ? download(found.handle, await found.export('csv')) : ctx.notFound();
}
