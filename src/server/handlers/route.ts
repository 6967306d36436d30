import type { Params } from '../../api/context.ts';
import type { Route } from '../../host/routes.ts';
import { languageAt } from '../../languages/site-languages.ts';
import { answerRoute } from '../../render/answers/answer.ts';
import { siteTitleIn } from '../../render/context/languages.ts';
import { Frame, Run, standIn } from '../../render/reads/frame.ts';
import { requireAudience } from '../guards/admission.ts';
import { requireBearer } from '../guards/bearer.ts';
import type { Exchange } from '../request/exchange.ts';
import { draftOfPrebuilt, sendDraft, sendOutcome } from '../responses/respond.ts';
import { sendBody } from '../responses/send.ts';
import { describeRequest, runMiddleware } from './middleware.ts';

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
  const { site } = exchange;
  const title = siteTitleIn(site, languageAt(site.settings.languages, path)?.lang ?? site.settings.lang);
  const frame = new Frame(new Run(site, standIn(path, title, params), visit));
  // Middleware and the checks above read the request around the context.
  frame.run.private = route.middleware.length > 0 || route.audience !== undefined || bearer !== undefined;
  if (prebuilt) await sendDraft(exchange, draftOfPrebuilt(frame, prebuilt));
  else await sendOutcome(exchange, frame, await answerRoute(frame, route));
  return true;
}
