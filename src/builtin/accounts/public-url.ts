import { type Context, InvalidEntry, type UrlParams } from 'precast';

/** From the site's `url` and never from the request, whose host is the visitor's to choose. */
export function publicUrl(ctx: Context, path: string, params?: UrlParams): string {
  if (ctx.site.url) return new URL(ctx.url(path, params), ctx.site.url).href;
  ctx.log.error('a link cannot be mailed, since the site has no address. Set "url" in config/site.yaml.');
  throw new InvalidEntry([{ message: ctx.t('accounts.no_url') }]);
}
