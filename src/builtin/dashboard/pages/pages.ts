import { type CacheCause, type Context, defineSinglePage, listView, type PageReport, type Reply } from 'precast';
import { arrayQuery } from '../array-query.ts';
import { badge, stateField } from '../states.ts';
import { asCode } from '../wording.ts';

const STATUSES = ['static', 'mixed', 'dynamic'];

async function sitePages(ctx: Context): Promise<PageReport[]> {
  return (await ctx.inventory.pages()).filter(({ path }) => !path.startsWith('/dashboard/'));
}

function told(ctx: Context, { kind, detail }: CacheCause): string {
  return ctx.t(`dashboard.caching.cause.${kind}`, { detail: detail && asCode(ctx, detail) });
}

function whyOf(ctx: Context, { status, cause, blocks }: PageReport): string {
  const live = blocks.filter((note) => note.live).map((note) => `${asCode(ctx, note.block)}: ${told(ctx, note.cause)}`);
  return status === 'mixed' && live.length > 0 ? [...new Set(live)].join(' · ') : told(ctx, cause);
}

async function view(ctx: Context): Promise<Reply> {
  const list = await listView(ctx, arrayQuery(await sitePages(ctx), ctx.lang), {
    label: ctx.t('dashboard.caching.title'),
    filters: ctx.attributes.fields({ status: stateField(ctx, STATUSES) }),
    columns: {
      title: { label: ctx.t('dashboard.caching.page') },
      path: { label: ctx.t('dashboard.caching.path') },
      status: { label: ctx.t('dashboard.label.status'), sortable: true, format: (page) => badge(ctx, page.status) },
      why: { label: ctx.t('dashboard.caching.why'), format: (page) => whyOf(ctx, page) },
    },
    keywords: ['title', 'path', 'file'],
    sort: 'path',
    sizes: [50, 200],
    remember: true,
    rowLink: ({ path }) => ctx.url(ctx.actionUrl('explain'), { path }),
  });
  return ctx.render('dashboard/list', { list, empty: ctx.t('dashboard.caching.empty') });
}

async function explain(ctx: Context): Promise<Reply> {
  const { path } = ctx.request.query;
  const found = (await sitePages(ctx)).find((page) => page.path === path);
  if (!found) return ctx.notFound();
  const blocks = found.blocks.map((note) => ({ ...note, reason: told(ctx, note.cause) }));
  const report = { ...found, reason: told(ctx, found.cause), blocks };
  const headerActions = [{ label: ctx.t('dashboard.caching.open'), url: report.url }];
  return ctx.render('pages/dashboard/pages/explain', { report, headerActions }, { title: report.title });
}

export const pagesPage = defineSinglePage({
  title: 'dashboard.caching.title',
  description: 'dashboard.caching.description',
  order: 93,
  actions: { view, explain },
});
