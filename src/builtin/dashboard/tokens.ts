import { createRequire } from 'node:module';
import { type Context, html, type Reply } from 'precast';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

export const tokenOf = (ctx: Context): string => ctx.security.token('dashboard');

export function refuseWithoutToken(ctx: Context): Reply | undefined {
  const { method, body, headers } = ctx.request;
  if (SAFE_METHODS.includes(method)) return undefined;
  const given = [body._token, headers['x-dashboard-token']].flat();
  if (given.some((token) => ctx.security.checkToken('dashboard', token))) return undefined;
  return ctx.errors([ctx.t('dashboard.shell.expired')], { status: 403 });
}

function leadsToDashboard(ctx: Context, action: string): boolean {
  const home = new URL(ctx.url('/dashboard/'), ctx.site.url ?? 'http://site.invalid');
  const here = new URL(ctx.page.url, home).href;
  const target = URL.canParse(action, here) ? new URL(action, here) : undefined;
  return target?.origin === home.origin && `${target.pathname}/`.startsWith(home.pathname);
}

/** Puts the token in each form that posts to the dashboard, so that no template has to. */
export function withTokens(ctx: Context, page: string): string {
  // A build loads this file on every thread, and has no use for the parser.
  const { Parser }: typeof import('htmlparser2') = createRequire(import.meta.url)('htmlparser2');
  const starts = [0];
  const parser = new Parser({
    onopentag(name, { method, action = '' }) {
      if (name === 'form' && method?.toUpperCase() === 'POST' && leadsToDashboard(ctx, action))
        starts.push(parser.endIndex + 1);
    },
  });
  parser.end(page);
  const input = html`<input type="hidden" name="_token" value="${tokenOf(ctx)}">`;
  return starts.map((start, at) => page.slice(start, starts[at + 1])).join(String(input));
}
