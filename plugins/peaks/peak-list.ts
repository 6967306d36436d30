import { type Context, defineBlock, type Entry, html, type ListColumn, listView } from 'precast';

export const HIGH = 4000;

export const peakUrl = (ctx: Context, peak: Entry): string => ctx.url(`/peaks/${peak.slug}/`);

export function peakColumns(ctx: Context): Record<string, ListColumn<Entry>> {
  return {
    name: { label: 'Peak' },
    height: { label: 'Height', format: ({ height }) => height && `${height.toLocaleString('en')}\u00a0m` },
    grade: {},
    year: {
      label: 'Year',
      format: ({ year }) => year && html`<a href="${ctx.url(`/peaks/climbed/${year}/`)}">${year}</a>`,
    },
  };
}

/** It reads stored data, so it is a hole in a prebuilt page. Each search is cached until that data changes. */
export const peakList = defineBlock({
  name: 'Peak list',
  description: 'The highest peaks in the summit book.',
  options: { above: { type: 'number', name: 'Above this height', default: HIGH } },
  cache: { vary: ['*'] },
  fallback: '<p>The summit book cannot be opened just now.</p>',

  load: (ctx, { above }) =>
    listView(ctx, ctx.entries('peak').where('height', '>', above), {
      label: 'Peaks',
      keys: ctx.entity('peak').keys,
      columns: peakColumns(ctx),
      sort: '-height',
      perPage: ctx.settings.get<number>('perPage'),
      sizes: [10, 50],
      rowLink: (peak) => peakUrl(ctx, peak),
      rowClass: ({ year }) => (year ? undefined : 'peaks-unclimbed'),
    }),

  /** `/peaks/matterhorn/` */
  async below(ctx, _options, slug) {
    const peak = await ctx.entries('peak').where('slug', slug).first();
    if (!peak) return undefined;
    const fields = (['height', 'grade', 'year'] as const)
      .map((handle) => ({ key: ctx.attributes.key('peak', handle), value: peak[handle] }))
      .filter(({ value }) => value !== undefined);
    return ctx.render('lists/entry', { fields, listUrl: ctx.url('/peaks/') }, { title: peak.name });
  },
});
