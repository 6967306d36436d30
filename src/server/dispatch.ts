import type { ReplyOptions } from '../api/reply.ts';
import { pathOfAlias } from '../content/paths.ts';
import { placeOfError } from '../diagnostics/code-place.ts';
import { messageOf } from '../diagnostics/problem.ts';
import { InvalidEntry, InvalidValue } from '../fields/invalid-value.ts';
import { ticketIn } from '../forms/double-click.ts';
import { segmentsOf } from '../host/routes.ts';
import { matchesAt, pathOfSegments, takes } from '../render/urls/match.ts';
import { linkTo } from '../render/urls/urls.ts';
import { isStorageFailure } from '../storage/failures.ts';
import { isSafe } from './guards/cross-site.ts';
import { HEALTH_PATH, HEALTH_PATHS } from './guards/gate.ts';
import type { Guards } from './guards/guards.ts';
import { serveHealth } from './handlers/health.ts';
import { passMiddleware } from './handlers/middleware.ts';
import { serveUrl } from './handlers/url.ts';
import { RefusedBody } from './request/body-fields.ts';
import type { Exchange } from './request/exchange.ts';
import { sendErrors, sendNotFound } from './responses/respond.ts';
import { sendBody, sendRedirect } from './responses/send.ts';

function decodedSegments(pathname: string): string[] | undefined {
  try {
    return segmentsOf(pathname).map((segment) => decodeURIComponent(segment).normalize());
  } catch {
    return undefined;
  }
}

/** A refusal is told to the visitor. Any other failure is in the log alone. */
async function answerFailure(exchange: Exchange, error: unknown): Promise<void> {
  const { req, res, site } = exchange;
  const { status, expose } = Object(error) as { status?: unknown; expose?: unknown };
  const refusal = typeof status === 'number' && status >= 400 && status < 500 && expose === true;
  const invalid =
    error instanceof InvalidEntry ? error.errors : error instanceof InvalidValue && [{ message: error.message }];
  if (!refusal && !invalid && Object(error).code !== 'ERR_STREAM_PREMATURE_CLOSE') {
    site.log('error', `${req.method} ${req.path} failed: ${messageOf(error)}`, {
      ...placeOfError(error, site.root),
      error,
    });
  }
  site.storage?.health.note(error, Number(req.headers['content-length']) || 0);
  if (res.writableEnded) return;
  if (res.headersSent) return void res.destroy();
  for (const name of ['cache-control', 'etag', 'content-disposition', 'content-encoding', 'location'])
    res.removeHeader(name);
  if (invalid) return sendErrors(exchange, invalid, { status: 422 }, !exchange.accepts('text/html'));
  if (refusal)
    return sendErrors(
      exchange,
      [{ message: error instanceof RefusedBody ? error.toldBy(exchange) : messageOf(error) }],
      { status },
    );
  if (isStorageFailure(error)) {
    const message = exchange.t('errors.unavailable');
    return sendErrors(exchange, [{ message }], { status: 503, headers: { 'retry-after': '5' } });
  }
  return sendErrors(exchange, [{ message: exchange.t('errors.failed') }], { status: 500 });
}

/** Why a request that can change something may not go on, if it may not. */
async function refusalOfWrite(
  exchange: Exchange,
  guards: Guards,
  segments: string[],
): Promise<(ReplyOptions & { message: string }) | undefined> {
  const { req, site, client, crossSite } = exchange;
  if (crossSite && !matchesAt(site, segments).some((match) => match.route?.crossSite && takes(match, req.method))) {
    site.log('warn', `refused a cross-site ${req.method} to ${req.path}`, { origin: req.headers.origin });
    return { status: 403, message: exchange.t('errors.cross_site') };
  }
  const rate = await guards.countPost(client.ip);
  if (!rate || rate.allowed) return undefined;
  const message = exchange.t('errors.too_fast', { seconds: rate.retryAfter });
  return { status: 429, message, headers: { 'retry-after': String(rate.retryAfter) } };
}

/** A browser that brings back the ticket of its post has had the answer, which tells it from others at its address. */
async function acknowledgeTicket({ req, site }: Exchange): Promise<void> {
  const ticket = ticketIn(req.headers.cookie);
  if (!ticket || !site.storage?.exists()) return;
  await site.storage.receipts
    .acknowledge(ticket)
    .catch((error: unknown) => site.log('warn', `the ticket of a post was not noted: ${messageOf(error)}`));
}

/** The health check that a request is, if it is one. A supervisor need not know the site's prefix. */
function healthPathOf({ req: { path }, site }: Exchange): string | undefined {
  if (!path.includes(HEALTH_PATH)) return undefined;
  const decoded = `/${decodedSegments(path)?.join('/')}`;
  return HEALTH_PATHS.find((each) => path === each || decoded === site.settings.base + each);
}

/** An old URL may have a bare `%`, or escapes that are not UTF-8, such as `%E9`. */
function aliasSegments({ req, site }: Exchange): string[] | undefined {
  const segments = segmentsOf(pathOfAlias(req.path) ?? '/');
  const inside = segments.slice(segmentsOf(site.settings.base).length);
  return site.aliasOf(pathOfSegments(inside)) ? segments : undefined;
}

async function answer(exchange: Exchange, guards: Guards): Promise<void> {
  const { req, site } = exchange;
  const healthPath = healthPathOf(exchange);
  if (healthPath) return serveHealth(exchange, healthPath);
  if (site.middleware.length > 0 && !(await passMiddleware(exchange))) return;
  const segments = decodedSegments(req.path) ?? aliasSegments(exchange);
  if (!segments) return sendErrors(exchange, [{ message: exchange.t('errors.bad_address') }], { status: 400 });

  const base = segmentsOf(site.settings.base);
  const inside = base.every((segment, index) => segments[index] === segment) && segments.slice(base.length);
  const { origin, 'access-control-request-method': method, 'access-control-request-headers': names = '' } = req.headers;
  if (req.method === 'OPTIONS' && method && site.settings.runtime && site.settings.url?.startsWith(`${origin}/`)) {
    const headers = { 'access-control-allow-methods': method, 'access-control-allow-headers': names };
    return sendBody(exchange, '', { status: 204, headers });
  }
  const refusal = isSafe(req) ? undefined : await refusalOfWrite(exchange, guards, inside || []);
  if (refusal) {
    await exchange.visitWithoutBody();
    return sendErrors(exchange, [{ message: refusal.message }], refusal);
  }
  if (isSafe(req)) await acknowledgeTicket(exchange);
  if (inside) return serveUrl(exchange, inside);
  return segments.length === 0 ? sendRedirect(exchange, linkTo(site, '/'), {}) : sendNotFound(exchange);
}

/** Answers one request, whatever happens. */
export async function dispatch(exchange: Exchange, guards: Guards): Promise<void> {
  try {
    await answer(exchange, guards);
  } catch (error) {
    await answerFailure(exchange, error);
  } finally {
    await exchange.end();
  }
}
