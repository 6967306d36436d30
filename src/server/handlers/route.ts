import { STATUS_CODES } from 'node:http';
import type { Params } from '../../api/context.ts';
import type { Middleware } from '../../api/router.ts';
import type { Route } from '../../host/routes.ts';
import { answerRoute } from '../../render/answers/answer.ts';
import { Frame, Run, standIn } from '../../render/reads/frame.ts';
import { requireAudience } from '../guards/admission.ts';
import { requireBearer } from '../guards/bearer.ts';
import type { Exchange } from '../request/exchange.ts';
import { draftOfPrebuilt, sendDraft, sendOutcome } from '../responses/respond.ts';
import { sendBody } from '../responses/send.ts';

/** By Express's convention an error with a 4xx `status` refuses the request. Its message is shown only with `expose`. */
function asRefusal(error: unknown): unknown {
  const { statusCode, status = statusCode, expose } = Object(error);
  const keepsItsWords = expose === true || !(status >= 400 && status < 500);
  return keepsItsWords ? error : Object.assign(new Error(STATUS_CODES[status]), { status, expose: true });
}

/** Middleware asks Express, which knows nothing of the site's routes or proxies. */
function describeRequest({ req, client }: Exchange, params: Params): void {
  req.params = params as Record<string, string>;
  Object.defineProperties(req, {
    ip: { value: client.ip, configurable: true },
    host: { value: client.host, configurable: true },
    protocol: { value: client.secure ? 'https' : 'http', configurable: true },
  });
}

/** Whether it passed the request on, by `next()`, or answered it, or gave it up by `next('route')`. */
function runMiddleware({ req, res }: Exchange, middleware: Middleware): Promise<'next' | 'answered' | 'route'> {
  return new Promise((resolve, reject) => {
    const answered = (): void => resolve('answered');
    const next = (error?: unknown): void => {
      res.off('close', answered);
      if (error === 'route' || error === 'router') resolve('route');
      else if (error) reject(asRefusal(error));
      else resolve('next');
    };
    if (res.closed) return answered();
    res.once('close', answered);
    Promise.resolve(middleware(req, res, next)).catch(reject);
  });
}

/** False if its middleware gave the request up, for whatever else is at the URL. */
export async function serveRoute(exchange: Exchange, route: Route, params: Params, path: string): Promise<boolean> {
  const prebuilt = route.prebuild ? exchange.release.prebuilt(path) : undefined;
  if (prebuilt?.traits.status === 'static') {
    sendBody(exchange, prebuilt.read(), { ...prebuilt.traits, status: 200, hash: prebuilt.hash });
    return true;
  }

  const bearer = route.scopes && (await requireBearer(exchange, route, path));
  if (route.scopes && !bearer) return true;
  if (bearer) exchange.res.locals.token = bearer.token;
  else await requireAudience(exchange, route.audience);

  // Before the body is read, so that middleware can refuse an upload, or parse the body in its own way.
  if (route.middleware.length > 0) describeRequest(exchange, params);
  for (const middleware of route.middleware) {
    const result = await runMiddleware(exchange, middleware);
    if (result !== 'next') return result === 'answered';
  }
  const visit = await exchange.visit();
  if (bearer) visit.user = bearer.user;
  const frame = new Frame(new Run(exchange.site, standIn(path, exchange.site.settings.title, params), visit));
  // Middleware and the checks above read the request around the context.
  frame.run.private = route.middleware.length > 0 || route.audience !== undefined || bearer !== undefined;
  if (prebuilt) await sendDraft(exchange, draftOfPrebuilt(frame, prebuilt));
  else await sendOutcome(exchange, frame, await answerRoute(frame, route));
  return true;
}
