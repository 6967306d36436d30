import { type Context, definePlugin, type SourcePage } from 'precast';
import { pagesOfRows } from './rows.ts';

function load(ctx: Context): SourcePage[] {
  const patterns = ctx.config.get<Record<string, unknown>>('data_pages::', {});
  return Object.entries(patterns).flatMap(([name, pattern]) => pagesOfRows(ctx.data, name, pattern));
}

export default definePlugin({
  handle: 'data_pages',
  version: '0.1.0',
  name: 'Data pages',
  description: 'A page for each row of a data file.',
  // It reads only the site's own files, so a failure is a mistake that an earlier result must not hide.
  sources: { rows: { fallback: false, load } },
});
