import { segmentsOf } from '../../host/routes.ts';
import { audienceOfTarget, Denied } from '../../render/answers/access.ts';
import { HOLES_PATH } from '../../render/blocks/hole-script.ts';
import type { Target } from '../../render/reads/frame.ts';
import { type Match, matchesAt, pathOfSegments, takes } from '../../render/urls/match.ts';
import { linkTo } from '../../render/urls/urls.ts';
import { FILES_PATH } from '../../storage/files/host.ts';
import { requireAudience, sendDenied } from '../guards/admission.ts';
import { serveHoles } from '../holes/serve-holes.ts';
import type { Exchange } from '../request/exchange.ts';
import { sendErrors, sendNotFound } from '../responses/respond.ts';
import { sendBody, sendRedirect } from '../responses/send.ts';
import { serveBelow } from './block-action.ts';
import { publicFileAt, serveFile } from './file.ts';
import { variantFileAt } from './image.ts';
import { postToPage, servePage } from './page.ts';
import { restrictedFileAt, serveRestricted } from './restricted-file.ts';
import { serveRoute } from './route.ts';
import { isRefusedBySection } from './section.ts';
import { serveStored } from './stored-file.ts';

function refuseMethod(exchange: Exchange, methods: string[]): Promise<void> | void {
  const allow = [...new Set(methods.flatMap((method) => (method === 'GET' ? ['GET', 'HEAD'] : method)))].join(', ');
  if (exchange.method === 'OPTIONS') return sendBody(exchange, '', { status: 204, headers: { allow } });
  const message = exchange.t('errors.method', { method: exchange.method });
  return sendErrors(exchange, [{ message }], { status: 405, headers: { allow } });
}

/** As on a static host, `a/index.html` is the page at `a/`, whose holes must be filled under either name. */
function withoutIndex({ site, release }: Exchange, segments: string[]): string[] {
  if (segments.at(-1) !== 'index.html') return segments;
  const folder = `/${segments.with(-1, '').join('/')}`;
  return site.pages.get(folder) || site.aliasOf(folder) || release.prebuilt(folder) ? segments.slice(0, -1) : segments;
}

/** Whether the URL is the match's own, and not just something that its parameters would fit. */
function ownsUrl({ release }: Exchange, { target, route }: Match, path: string): boolean {
  if (target) return target.path === target.page.path || release.prebuilt(target.path) !== undefined;
  return route.pattern === path || release.prebuilt(path) !== undefined;
}

/** An author's relative links depend on the final slash. Single pages and actions answer with or without it. */
function lacksSlash({ req, method }: Exchange, { page, path, pageNumber }: Target): boolean {
  const isAuthored = page.kind !== 'single' && (path === page.path || pageNumber > 1);
  return method === 'GET' && isAuthored && path.endsWith('/') && !/\/(index\.html)?$/.test(req.path);
}

/** A folder of `_public/` answers with its `index.html`, whose relative links need the final slash too. */
function serveIndexFile(exchange: Exchange, file: string, segments: string[]): Promise<void> | void {
  if (/\/(index\.html)?$/.test(exchange.req.path)) return serveFile(exchange, file, [...segments, 'index.html']);
  sendRedirect(exchange, linkTo(exchange.site, ['', ...segments, ''].join('/')) + exchange.search, { status: 301 });
}

/** False if a route's middleware gave the request up. */
async function serveMatch(exchange: Exchange, match: Match, path: string): Promise<boolean> {
  const { target } = match;
  if (!target) return serveRoute(exchange, match.route, match.params, path);
  await requireAudience(exchange, audienceOfTarget(target));
  if (lacksSlash(exchange, target)) {
    sendRedirect(exchange, linkTo(exchange.site, target.path) + exchange.search, { status: 301 });
  } else await servePage(exchange, target);
  return true;
}

async function serveAllowed(exchange: Exchange, given: string[]): Promise<void> {
  const { site, req, method } = exchange;
  if (await isRefusedBySection(exchange, given)) return;
  if (exchange.release.preview) await exchange.release.preview.prepare(`/${given.join('/')}`);
  const segments = withoutIndex(exchange, given);
  const path = `/${segments.join('/')}`;
  if (method === 'GET' && path.startsWith(`${FILES_PATH}/`)) return serveStored(exchange, segments[2]);
  if (path === HOLES_PATH) return method === 'GET' ? serveHoles(exchange) : refuseMethod(exchange, ['GET']);
  const alias = site.aliasOf(pathOfSegments(segments));
  const moved = method === 'GET' && alias;
  if (moved) await requireAudience(exchange, moved.audience);
  if (moved) return sendRedirect(exchange, linkTo(site, moved.path) + exchange.search, { status: 301 });

  // A file yields to whatever owns its URL, but is never taken for the parameter of an action or a route.
  const all = matchesAt(site, segments).filter(({ route }) => !exchange.crossSite || route?.crossSite);
  const owners = all.filter((match) => ownsUrl(exchange, match, path));
  const isOwned = owners.some((match) => takes(match, 'GET'));
  const restricted = isOwned ? undefined : restrictedFileAt(site, path);
  if (restricted)
    return method === 'GET' ? serveRestricted(exchange, restricted, path) : refuseMethod(exchange, ['GET']);
  const index = isOwned ? undefined : publicFileAt(exchange, [...segments, 'index.html']);
  const file = isOwned
    ? undefined
    : (index ?? publicFileAt(exchange, segments) ?? (await variantFileAt(exchange.release, path)));
  const matches = file ? owners : all;

  for (const match of matches) {
    if (takes(match, req.method) && (await serveMatch(exchange, match, path))) return;
  }
  if (index && method === 'GET') return serveIndexFile(exchange, index, segments);
  if (file && method === 'GET') return serveFile(exchange, file, segments);

  if (method === 'GET' && matches.length === 0 && (await serveBelow(exchange, segments))) return;

  // A form that was open when its page moved. A redirect would have the browser send its uploads a second time.
  if (method === 'POST' && alias) return serveAllowed(exchange, segmentsOf(alias.path));

  const others = matches.filter((match) => !takes(match, req.method));
  const shown = others.find((match) => match.target && takes(match, 'GET'))?.target;
  if (shown) await requireAudience(exchange, audienceOfTarget(shown));
  if (method === 'POST' && shown && (await postToPage(exchange, shown))) return;
  const allowed = [...(file ? ['GET'] : []), ...others.flatMap(({ methods }) => methods)];
  return allowed.length > 0 ? refuseMethod(exchange, allowed) : sendNotFound(exchange);
}

/** Answers with the page, route or file at a URL, given as its decoded segments below the site's prefix. */
export async function serveUrl(exchange: Exchange, segments: string[]): Promise<void> {
  try {
    await serveAllowed(exchange, segments);
  } catch (error) {
    if (!(error instanceof Denied)) throw error;
    await sendDenied(exchange, `/${[...segments, ...(exchange.req.path.endsWith('/') ? [''] : [])].join('/')}`);
  }
}
