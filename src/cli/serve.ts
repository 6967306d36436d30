import type { LogSink } from '../diagnostics/log.ts';
import { messageOf, SiteError } from '../diagnostics/problem.ts';
import { LiveRead } from '../render/reads/reads.ts';
import { listen } from '../server/listen.ts';
import { followReleases, type Releases } from '../server/releases/releases.ts';
import { type RequestLog, serverLog } from '../server/request/log.ts';

export function portOf(given: unknown): number {
  const port = String(given ?? (process.env.PORT || 3000));
  if (/^\d{1,5}$/.test(port) && Number(port) < 65_536) return Number(port);
  throw new SiteError(`"${port}" is not a port. Give --port or PORT a number up to 65535.`);
}

export interface ServeOptions {
  port?: unknown;
  host: unknown;
}

export async function serve(options: ServeOptions & { watch?: boolean }): Promise<void> {
  const { log, logRequest, flush } = serverLog(process.stdout);
  const follow = options.watch ? (await import('../watch/follow-builds.ts')).followBuilds : followReleases;
  await serveUntilStopped(() => follow(process.cwd(), log), options, log, logRequest).finally(flush);
}

export async function serveUntilStopped(
  open: () => Promise<Releases>,
  options: ServeOptions,
  log: LogSink,
  logRequest?: RequestLog,
): Promise<void> {
  const port = portOf(options.port);
  // One plugin's forgotten `await` must not take the whole site down.
  process.on('unhandledRejection', (error) => {
    if (!(error instanceof LiveRead)) log('error', `a promise failed unheeded: ${messageOf(error)}`, { error });
  });
  const stopped = new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));

  const server = await listen(await open(), { port, host: String(options.host), logRequest }, log);
  log('info', `Serving at ${server.url}/`, { url: server.url });
  await stopped;
  await server.close();
}
