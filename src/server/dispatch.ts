import { InvalidEntry, InvalidValue } from '../fields/invalid-value.ts';
import { placeOfError } from '../host/code-place.ts';
import { messageOf } from '../host/problem.ts';
import { segmentsOf } from '../host/routes.ts';
import { linkTo } from '../render/urls.ts';
import type { Exchange } from './exchange.ts';
import { sendErrors, sendNotFound } from './respond.ts';
import { sendBody, sendRedirect } from './send.ts';
import { serveUrl } from './serve-url.ts';

const HEALTH_PATH = '/_precast/health';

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
  if (res.headersSent) return void res.destroy();
  for (const name of ['cache-control', 'etag', 'content-disposition', 'content-encoding', 'location'])
    res.removeHeader(name);
  if (invalid) return sendErrors(exchange, invalid, { status: 422 }, !exchange.accepts('text/html'));
  if (refusal) {
    return sendErrors(exchange, [{ message: messageOf(error) }], { status, headers: { connection: 'close' } });
  }
  return sendErrors(exchange, [{ message: 'The page could not be shown. Please try again later.' }], { status: 500 });
}

async function answer(exchange: Exchange): Promise<void> {
  const { req, site } = exchange;
  const segments = decodedSegments(req.path);
  if (!segments) return sendErrors(exchange, [{ message: 'This address is not valid.' }], { status: 400 });

  const base = segmentsOf(site.settings.base);
  const inside = base.every((segment, index) => segments[index] === segment) && segments.slice(base.length);
  // A supervisor need not know the site's prefix.
  if (req.path === HEALTH_PATH || (inside && `/${inside.join('/')}` === HEALTH_PATH)) {
    return sendBody(exchange, 'ok\n', { headers: { 'content-type': 'text/plain', 'cache-control': 'no-store' } });
  }
  if (inside) return serveUrl(exchange, inside);
  return segments.length === 0 ? sendRedirect(exchange, linkTo(site, '/'), {}) : sendNotFound(exchange);
}

/** Answers one request, whatever happens. */
export async function dispatch(exchange: Exchange): Promise<void> {
  try {
    await answer(exchange);
  } catch (error) {
    await answerFailure(exchange, error);
  } finally {
    await exchange.end();
  }
}
