import { InvalidEntry, InvalidValue } from '../fields/invalid-value.ts';
import { placeOfError } from '../host/code-place.ts';
import { messageOf } from '../host/problem.ts';
import { segmentsOf } from '../host/routes.ts';
import { HOLES_PATH } from '../render/hole-script.ts';
import { type Match, matchesAt, takes } from '../render/match.ts';
import { linkTo } from '../render/urls.ts';
import type { Exchange } from './exchange.ts';
import { sendErrors, sendNotFound } from './respond.ts';
import { sendBody, sendRedirect } from './send.ts';
import { publicFileAt, serveFile } from './serve-file.ts';
import { serveHoles } from './serve-holes.ts';
import { postToPage, servePage } from './serve-page.ts';
import { serveRoute } from './serve-route.ts';

const HEALTH_PATH = '/_precast/health';

function decodedSegments(pathname: string): string[] | undefined {
  try {
    return segmentsOf(pathname).map((segment) => decodeURIComponent(segment).normalize());
  } catch {
    return undefined;
  }
}

function refuseMethod(exchange: Exchange, methods: string[]): Promise<void> | void {
  const allow = [...new Set(methods.flatMap((method) => (method === 'GET' ? ['GET', 'HEAD'] : method)))].join(', ');
  if (exchange.method === 'OPTIONS') return sendBody(exchange, '', { status: 204, headers: { allow } });
  const message = `This address does not take ${exchange.method}.`;
  return sendErrors(exchange, [{ message }], { status: 405, headers: { allow } });
}

async function route(exchange: Exchange, given: string[], pathname: string): Promise<void> {
  const { site, req, method } = exchange;
  const path = `/${given.join('/')}`;
  if (path === HOLES_PATH) return method === 'GET' ? serveHoles(exchange) : refuseMethod(exchange, ['GET']);
  const isIndex = given.at(-1) === 'index.html';
  const segments = isIndex && site.pages.get(path.slice(0, -10)) ? given.slice(0, -1) : given;

  const others: Match[] = [];
  let file: string | undefined | null = null;
  for (const match of matchesAt(site, segments)) {
    const { target } = match;
    const exact = target
      ? exchange.release.prebuilt(target.path) || target.path === target.page.path
      : match.route.pattern === path;
    // A file is never taken for the parameter of an action or a route.
    if (!exact && file === null) file = exchange.release.prebuilt(path) ? undefined : publicFileAt(exchange, segments);
    if (file) break;
    if (!takes(match, req.method)) others.push(match);
    else if (!target) {
      if (await serveRoute(exchange, match.route, match.params, path)) return;
    } else if (
      method === 'GET' &&
      !target.controller &&
      !isIndex &&
      target.path.endsWith('/') &&
      !pathname.endsWith('/')
    ) {
      // An author's relative links depend on the slash.
      return sendRedirect(exchange, linkTo(site, target.path) + exchange.search, { status: 301 });
    } else return servePage(exchange, target);
  }

  const shown = others.find((match) => match.target && takes(match, 'GET'))?.target;
  if (method === 'POST' && shown && (await postToPage(exchange, shown))) return;
  if (others.length > 0)
    return refuseMethod(
      exchange,
      others.flatMap(({ methods }) => methods),
    );
  file ??= publicFileAt(exchange, segments);
  if (!file) return sendNotFound(exchange);
  return method === 'GET' ? serveFile(exchange, file, segments) : refuseMethod(exchange, ['GET']);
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
  if (refusal)
    return sendErrors(exchange, [{ message: messageOf(error) }], { status, headers: { connection: 'close' } });
  return sendErrors(exchange, [{ message: 'The page could not be shown. Please try again later.' }], { status: 500 });
}

/** Answers one request, whatever happens. */
export async function dispatch(exchange: Exchange): Promise<void> {
  const { req, site } = exchange;
  try {
    const pathname = req.path;
    const segments = decodedSegments(pathname);
    const base = segmentsOf(site.settings.base);
    if (!segments) await sendErrors(exchange, [{ message: 'This address is not valid.' }], { status: 400 });
    else if (pathname === HEALTH_PATH || pathname === site.settings.base + HEALTH_PATH) {
      sendBody(exchange, 'ok\n', { headers: { 'content-type': 'text/plain', 'cache-control': 'no-store' } });
    } else if (base.every((segment, index) => segments[index] === segment))
      await route(exchange, segments.slice(base.length), pathname);
    else if (segments.length === 0) sendRedirect(exchange, linkTo(site, '/'), {});
    else await sendNotFound(exchange);
  } catch (error) {
    await answerFailure(exchange, error);
  } finally {
    await exchange.end();
  }
}
