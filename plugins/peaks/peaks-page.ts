import { type Context, defineSinglePage, InvalidEntry, type Reply } from 'precast';

async function showYear(ctx: Context): Promise<Reply> {
  const { year } = ctx.params;
  const peaks = await ctx.entries('peak').where('year', year).sortBy('name').all();
  return ctx.render('pages/peaks/climbed', { peaks }, { title: `Climbed in ${year}` });
}

/** Any visitor may add a peak. On a public site, check `ctx.user` first. */
async function addPeak(ctx: Context): Promise<Reply> {
  const { body } = ctx.request;
  try {
    await ctx.entries('peak').create(body);
  } catch (error) {
    if (!(error instanceof InvalidEntry)) throw error;
    return ctx.render('pages/peaks', { errors: error.errors, typed: body }, { status: 422 });
  }
  return ctx.redirect('/peaks/');
}

export const peaksPage = defineSinglePage({
  title: 'Peaks',
  description: 'The summit book: every top that the club has stood on.',
  order: 4,
  actions: {
    // It reads nothing live, so /peaks/ is prebuilt.
    view: () => ({ errors: [], typed: {} }),
    climbed: { params: ['year'], where: { year: /\d{4}/ }, run: showYear },
    add: { method: 'POST', run: addPeak },
  },
});
