import { type Context, defineSinglePage, listView, type PageReport, type Reply } from 'precast';
import { arrayQuery } from '../array-query.ts';
import { badge } from '../badge.ts';

const FILTERS = { status: { type: 'select', options: ['static', 'mixed', 'dynamic'] } };

async function sitePages(ctx: Context): Promise<PageReport[]> {
  return (await ctx.inventory.pages()).filter(({ path }) => !path.startsWith('/dashboard/'));
}

function whyOf({ status, reason, blocks }: PageReport): string {
  const live = blocks.filter((note) => note.live).map((note) => `${note.block}: ${note.reason}`);
  return status === 'mixed' && live.length > 0 ? [...new Set(live)].join('; ') : reason;
}

async function view(ctx: Context): Promise<Reply> {
  const list = await listView(ctx, arrayQuery(await sitePages(ctx)), {
    label: 'Pages',
    filters: ctx.attributes.fields(FILTERS),
    columns: {
      title: {},
      path: {},
      status: { sortable: true, format: (page) => badge(page.status) },
      why: { format: whyOf },
    },
    keywords: ['title', 'path', 'file'],
    sort: 'path',
    sizes: [50, 200],
    remember: true,
    rowLink: ({ path }) => ctx.url(ctx.actionUrl('explain'), { path }),
  });
  return ctx.render('dashboard/list', { list });
}

async function explain(ctx: Context): Promise<Reply> {
  const { path } = ctx.request.query;
  const report = (await sitePages(ctx)).find((page) => page.path === path);
  if (!report) return ctx.notFound();
  const headerActions = [{ label: 'Open the page', url: report.url }];
  return ctx.render('pages/dashboard/pages/explain', { report, headerActions }, { title: report.title });
}

export const pagesPage = defineSinglePage({ title: 'Pages', order: 30, actions: { view, explain } });
