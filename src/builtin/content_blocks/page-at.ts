import { posix } from 'node:path';
import type { Context, Page } from 'precast';

export const PAGE_FILE = /\.(md|markdown|html?)$/i;

/** The file that a path names, from the root of `content/` or from beside the page's own file. */
export function fileAt(ctx: Context, written: string): string {
  return posix.join(written.startsWith('/') ? 'content' : posix.dirname(ctx.page.file ?? 'content/.'), written);
}

/** The page that an option names by its path or by its file. */
export function pageAt(ctx: Context, written: string): Page | undefined {
  if (PAGE_FILE.test(written)) return ctx.pages.where('file', fileAt(ctx, written)).first() ?? ctx.pages.get(written);
  return ctx.pages.get(written.startsWith('/') ? written : posix.join(ctx.page.path, '..', written));
}
