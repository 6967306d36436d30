import { type Context, defineSinglePage, InvalidEntry, listView, type Reply } from 'precast';
import { HIGH, peakColumns, peakUrl } from './peak-list.ts';

async function showYear(ctx: Context): Promise<Reply> {
  const { year } = ctx.params;
  const list = await listView(ctx, ctx.entries('peak').where('year', year), {
    keys: ctx.entity('peak').keys,
    columns: peakColumns(ctx),
    sort: 'name',
    keywords: false,
    filters: [],
    rowLink: (peak) => peakUrl(ctx, peak),
  });
  return ctx.render('pages/peaks/climbed', { list }, { title: `Climbed in ${year}` });
}

/** Any visitor may add a peak. On a public site, check `ctx.user` first. */
async function addPeak(ctx: Context): Promise<Reply> {
  const { body } = ctx.request;
  try {
    const peak = await ctx.entries('peak').create(body);
    // The list leaves out a lower peak, so its own page shows that it was added.
    return ctx.redirect((peak.height ?? 0) > HIGH ? '/peaks/' : peakUrl(ctx, peak));
  } catch (error) {
    if (!(error instanceof InvalidEntry)) throw error;
    return ctx.render('pages/peaks', { errors: error.errors, typed: body }, { status: 422 });
  }
}

export const peaksPage = defineSinglePage({
  title: 'Peaks',
  description: 'The summit book: the tops that the club has stood on, and those still to come.',
  order: 4,
  actions: {
    // It reads nothing live, so /peaks/ is prebuilt.
    view: () => ({ errors: [], typed: {} }),
    climbed: { params: ['year'], where: { year: /\d{4}/ }, run: showYear },
    add: { method: 'POST', run: addPeak },
  },
});
