import { type Context, defineRoutes, type Entry, type Transformer } from 'precast';

const PER_PAGE = 20;

/** Names each field that the API shows, so that one added later is private until it is listed here. */
function peakTransformer(ctx: Context): Transformer<Entry> {
  return ({ id, name, height = null, grade = null, year = null }) => ({
    id,
    name,
    height,
    grade,
    year,
    url: ctx.url('peak', { id }),
  });
}

export const api = defineRoutes((router) => {
  router.get(
    '/peaks',
    async (ctx) => {
      const peaks = await ctx.entries('peak').sortBy('name').paginate(PER_PAGE, ctx.request.query.page);
      return ctx.collection(peaks, peakTransformer(ctx));
    },
    { name: 'peaks' },
  );

  router.get(
    '/peaks/:id',
    async (ctx) => ctx.item(await ctx.entries('peak').get(ctx.params.id), peakTransformer(ctx)),
    { name: 'peak', where: { id: /\d+/ } },
  );
});
