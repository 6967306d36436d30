import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { SecuritySettings } from '../../config/settings/security.ts';
import type { Site } from '../../render/site/site.ts';
import { sayAt } from './language.ts';

/** Milliseconds for which the rest of a refused body is taken and dropped. */
const LINGER = 30_000;

/** Node looks at these on each of its rounds, so a new build can change them. */
export function setServerTimeouts(server: Server, { timeouts }: SecuritySettings): void {
  server.requestTimeout = Math.ceil(timeouts.request * 1000);
  server.headersTimeout = Math.min(Math.ceil(timeouts.headers * 1000), server.requestTimeout);
}

/** Drops a client that stops sending or stops reading. Time that the site's own code takes is not held against it. */
export function dropWhenSlow(req: IncomingMessage, res: ServerResponse, site: Site): void {
  const { socket } = req;
  res.setTimeout(site.settings.security.timeouts.idle * 1000, () => {
    const awaited = !req.complete && req.readableLength === 0;
    if (awaited && !res.headersSent) {
      res.writeHead(408, { 'content-type': 'text/plain; charset=utf-8', connection: 'close' });
      res.end(`${sayAt(site, req.url, 'errors.too_slow')}\n`, () => req.destroy());
    } else if (awaited || socket.writableLength > 0) socket.destroy();
  });
  // Closing at once would lose the answer: a browser reads it only when it has sent everything.
  res.once('finish', () => {
    if (!req.complete) setTimeout(() => req.complete || socket.destroy(), LINGER).unref();
  });
}
