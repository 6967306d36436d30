import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import express, { type Express } from 'express';
import type { LogSink } from '../host/log.ts';
import { messageOf, SiteError } from '../host/problem.ts';
import { startChores } from './chores.ts';
import { dispatch } from './dispatch.ts';
import { Exchange } from './exchange.ts';
import { type Guards, openGuards } from './guards.ts';
import type { Release } from './release.ts';
import type { Releases } from './releases.ts';
import { dropWhenSlow, setServerTimeouts } from './timeouts.ts';

/** `onRelease` is told of each release before the first request that it answers. */
export function createApp(releases: Releases, log: LogSink, onRelease?: (release: Release) => void): Express {
  const opened = new WeakMap<Release, Promise<Guards>>();

  function guardsOf(release: Release): Promise<Guards> {
    let guards = opened.get(release);
    if (!guards) {
      onRelease?.(release);
      guards = openGuards(release.site);
      opened.set(release, guards);
    }
    return guards;
  }

  const app = express();
  app.disable('x-powered-by');
  if (releases.before) app.use(releases.before);
  app.use(async (req, res) => {
    try {
      await releases.use(async (release) => {
        const guards = await guardsOf(release);
        dropWhenSlow(req, res, release.site.settings.security);
        const client = guards.admit(req, res);
        if (client) await dispatch(new Exchange(req, res, release, client), guards);
      });
    } catch (error) {
      // Express's own handler would show the stack to the visitor.
      log('error', `${req.method} ${req.path} could not be answered: ${messageOf(error)}`, { error });
      if (!res.headersSent) res.status(500).end();
    }
  });
  return app;
}

export interface Listening {
  url: string;
  /** Finishes the requests in flight, and takes no more. */
  close(): Promise<void>;
}

export async function listen(
  releases: Releases,
  { port, host }: { port: number; host: string },
  log: LogSink,
): Promise<Listening> {
  const server = createServer({ connectionsCheckingInterval: 1000 });
  const follow = ({ site }: Release): void => setServerTimeouts(server, site.settings.security);
  server.on('request', createApp(releases, log, follow));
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
  const stopChores = startChores(releases, log);
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      releases.stopping?.();
      // A connection that is kept alive falls idle only after its last answer.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      await stopChores();
      await releases.close();
    },
  };
}
