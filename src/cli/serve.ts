import { jsonLines } from '../host/log.ts';
import { messageOf, SiteError } from '../host/problem.ts';
import { listen } from '../server/app.ts';
import { followReleases } from '../server/releases.ts';

export function portOf(given: unknown): number {
  const port = String(given ?? (process.env.PORT || 3000));
  if (/^\d{1,5}$/.test(port) && Number(port) < 65_536) return Number(port);
  throw new SiteError(`"${port}" is not a port. Give --port or PORT a number up to 65535.`);
}

export async function serve(options: { port?: unknown; host: unknown }): Promise<void> {
  const port = portOf(options.port);
  const log = jsonLines((line) => process.stdout.write(line));
  // One plugin's forgotten `await` must not take the whole site down.
  process.on('unhandledRejection', (error) =>
    log('error', `a promise failed unheeded: ${messageOf(error)}`, { error }),
  );
  const stopped = new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));

  const server = await listen(await followReleases(process.cwd(), log), { port, host: String(options.host) }, log);
  log('info', `Serving at ${server.url}/`, { url: server.url });
  await stopped;
  await server.close();
}
