import { STATUS_CODES } from 'node:http';
import type { Params } from '../../api/context.ts';
import type { Middleware } from '../../api/router.ts';
import { placeOfError } from '../../diagnostics/code-place.ts';
import { messageOf, SiteError } from '../../diagnostics/problem.ts';
import { InvalidEntry, InvalidValue } from '../../fields/invalid-value.ts';
import type { Plugin } from '../../host/plugins.ts';
import type { Exchange } from '../request/exchange.ts';

/** It passed the request on, by `next()`, or answered it, or gave it up by `next('route')`. */
type Passage = 'next' | 'answered' | 'route';

/** By Express's convention an error with a 4xx `status` refuses the request. Its message is shown only with `expose`. */
function asRefusal(error: unknown): unknown {
  const { statusCode, status = statusCode, expose } = Object(error);
  const keepsItsWords = expose === true || !(status >= 400 && status < 500);
  return keepsItsWords ? error : Object.assign(new Error(STATUS_CODES[status]), { status, expose: true });
}

/** Middleware asks Express, which knows nothing of the site's routes or proxies. */
export function describeRequest({ req, client }: Exchange, params: Params): void {
  req.params = params as Record<string, string>;
  Object.defineProperties(req, {
    ip: { value: client.ip, configurable: true },
    host: { value: client.host, configurable: true },
    protocol: { value: client.secure ? 'https' : 'http', configurable: true },
  });
}

export function runMiddleware({ req, res }: Exchange, middleware: Middleware): Promise<Passage> {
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

/** One that forgets `next` would hang every request. It may take its time over an upload, or an answer that has begun. */
async function runInTime(exchange: Exchange, middleware: Middleware): Promise<Passage> {
  const { req, res, site } = exchange;
  const { timeout } = site.settings.cache;
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setInterval(() => {
      const isReading = req.readableFlowing && !req.complete;
      if (res.headersSent || isReading) return;
      reject(new Error(`it neither answered nor called next() within ${timeout} s (cache.timeout)`));
    }, timeout * 1000);
  });
  return Promise.race([runMiddleware(exchange, middleware), late]).finally(() => clearInterval(timer));
}

/** A refusal is left as it is, to be told to the visitor. */
function naming(plugin: Plugin, error: unknown, root: string): unknown {
  const refusal = asRefusal(error);
  if (Object(refusal).expose === true || error instanceof InvalidEntry || error instanceof InvalidValue) return refusal;
  const message = `the middleware of plugin "${plugin.handle}" failed: ${messageOf(error)}`;
  return new SiteError({ file: plugin.file, ...placeOfError(error, root), message }, { cause: error });
}

/** Runs the plugins' site-wide middleware, in load order. False if one answered the request. */
export async function passMiddleware(exchange: Exchange): Promise<boolean> {
  const { req, res, site } = exchange;
  describeRequest(exchange, {});
  for (const { plugin, middleware } of site.middleware) {
    const passage = await runInTime(exchange, middleware).catch((error: unknown) => {
      throw naming(plugin, error, site.root);
    });
    if (passage === 'answered' || res.writableEnded) return false;
  }
  // One may have changed `req.url`.
  exchange.search = req.url.replace(/^[^?]*/, '');
  return true;
}
