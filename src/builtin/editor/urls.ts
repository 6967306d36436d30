import type { Context, UrlParams } from 'precast';

/** The URL of one of the editor's actions. */
export function linkTo(ctx: Context, action: string, query: UrlParams = {}): string {
  return ctx.url(ctx.actionUrl(action), query);
}
