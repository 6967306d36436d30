import { once } from 'node:events';
import { createServer, IncomingMessage, type Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Express, Request, Response } from 'express';
import type { LogSink } from '../diagnostics/log.ts';
import { messageOf, SiteError } from '../diagnostics/problem.ts';
import { createApp } from './app.ts';
import { startBackgroundTasks } from './background/tasks.ts';
import type { Release } from './releases/release.ts';
import type { Releases } from './releases/releases.ts';
import type { RequestLog } from './request/log.ts';
import { setServerTimeouts } from './request/timeouts.ts';
import { inTurns } from './request/turns.ts';

/** Milliseconds for which a server that is stopping waits for answers. A stream may never end. */
const GRACE = 30_000;
/** Longer than the minute for which proxies commonly keep a connection, or they would send a post on one that is closing. */
const KEEP_ALIVE = 75_000;

export interface ListenOptions {
  port: number;
  host: string;
  logRequest?: RequestLog;
}

export interface Listening {
  url: string;
  /** Finishes the requests in flight, and takes no more. */
  close(): Promise<void>;
}

/** Express swaps the prototype of each request and response, which halves Node's speed. These are born with it. */
function serverFor(app: Express): Server {
  class AppRequest extends IncomingMessage {}
  class AppResponse extends ServerResponse {}
  app.request = Object.setPrototypeOf(AppRequest.prototype, app.request);
  app.response = Object.setPrototypeOf(AppResponse.prototype, app.response);
  return createServer({
    IncomingMessage: AppRequest,
    ServerResponse: AppResponse as typeof ServerResponse,
    connectionsCheckingInterval: 1000,
    keepAliveTimeout: KEEP_ALIVE,
  });
}

export async function listen(
  releases: Releases,
  { port, host, logRequest }: ListenOptions,
  log: LogSink,
): Promise<Listening> {
  const follow = ({ site }: Release): void => setServerTimeouts(server, site.settings.security);
  const app = createApp(releases, log, follow);
  const server = serverFor(app.express);
  let closing = false;
  const answer = inTurns((req, res) => {
    // A busy client would never leave its connection idle.
    if (closing) res.setHeader('connection', 'close');
    if (!app.shortcut(req as Request, res as Response)) app.express(req, res);
  });
  server.on('request', (req, res) => {
    logRequest?.(req, res);
    answer(req, res);
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    await releases.close();
    throw new SiteError(`cannot listen on ${host}:${port}: ${messageOf(cause)}. Choose another --port or --host.`, {
      cause,
    });
  }
  // A client that never finishes its headers makes no request. With no release yet, the first request sets them.
  releases.use(async (release) => follow(release)).catch(() => undefined);
  const stopBackgroundTasks = startBackgroundTasks(releases, log);
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      closing = true;
      releases.stopping?.();
      // A connection that is kept alive falls idle only after its last answer.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(deadline);
      await stopBackgroundTasks();
      await releases.close();
    },
  };
}
