import type { Context } from 'precast';

/** The URL of an action of the entries page, from any page. */
export function entriesUrl(ctx: Context, action: string, entity: string, id?: number): string {
  return ctx.url(`/dashboard/entries/${action}/${entity}/${id === undefined ? '' : `${id}/`}`);
}
