import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import express, { type Express } from 'express';
import type { LogSink } from '../host/log.ts';
import { messageOf, SiteError } from '../host/problem.ts';
import { dispatch } from './dispatch.ts';
import { Exchange } from './exchange.ts';
import type { Releases } from './releases.ts';

export function createApp(releases: Releases, log: LogSink): Express {
  const app = express();
  app.disable('x-powered-by');
  app.use(async (req, res) => {
    res.setHeader('x-content-type-options', 'nosniff');
    try {
      await releases.use((release) => dispatch(new Exchange(req, res, release)));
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
  const server = createServer(createApp(releases, log));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    await releases.close();
    throw new SiteError(`cannot listen on ${host}:${port}: ${messageOf(cause)}. Choose another --port or --host.`, {
      cause,
    });
  }
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      // A connection that is kept alive falls idle only after its last answer.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      await releases.close();
    },
  };
}
