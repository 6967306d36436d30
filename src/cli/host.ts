import { resolve } from 'node:path';
import { nginxConfig } from '../build/hosts/nginx.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { kindOf } from '../formats/files/list-files.ts';
import { openForCommand } from './open-site.ts';
import { portOf } from './serve.ts';
import { terminalLog } from './terminal.ts';

type HostOptions = Partial<Record<'listen' | 'upstream' | 'root' | 'cert' | 'key' | 'state' | 'include', unknown>>;

/** A port, or a host and a port. */
function addressOf(option: string, given: unknown): string {
  const [, host = '', port] = /^(?:([\w.-]+|\[[\da-f:.]+\]):)?(\d{1,5})$/i.exec(String(given)) ?? [];
  if (port && Number(port) > 0 && Number(port) < 65_536) return host ? `${host}:${port}` : port;
  throw new SiteError(`--${option} is "${given}". Give a port, or a host and a port such as 127.0.0.1:3000.`);
}

function pathOf(given: unknown): string | undefined {
  const path = given === undefined ? undefined : resolve(String(given)).replaceAll('\\', '/');
  if (path?.includes('$'))
    throw new SiteError(`nginx would read the "$" in ${path} as a variable. Choose another path.`);
  return path;
}

/** Prints the config of a web server for this site. */
export async function host(server: string, options: HostOptions): Promise<void> {
  if (server !== 'nginx') throw new SiteError(unknown('web server', server, ['nginx']));
  const [cert, key] = [pathOf(options.cert), pathOf(options.key)];
  if (!cert !== !key) throw new SiteError('--cert and --key go together. Give both, or neither.');
  const upstreams = [options.upstream ?? portOf(undefined)].flat().map((given) => addressOf('upstream', given));
  const { site, close } = await openForCommand('build');
  await close();

  const { proxies } = site.settings.security;
  if (proxies.length === 0) {
    const remedy = 'Add "proxies: [loopback]" to config/security.yaml, and build again.';
    terminalLog('warn', `the runtime does not trust nginx, so all visitors would share one address. ${remedy}`);
  }
  const state = pathOf(options.state);
  // With --root, the config may be for another machine.
  if (state && options.root === undefined && kindOf(state) !== 'folder') {
    terminalLog('warn', `there is no folder ${state}, and nginx does not start without it. Create it.`);
  }
  const config = nginxConfig(site.settings, {
    root: pathOf(options.root ?? '.') ?? '',
    listen: addressOf('listen', options.listen ?? (cert ? 443 : 80)),
    upstreams: upstreams.map((address) => (address.includes(':') ? address : `127.0.0.1:${address}`)),
    tls: cert && key ? { cert, key } : undefined,
    state,
    translator: site.translator,
    include: Boolean(options.include),
    // Loopback in that list stands for nginx itself.
    outerProxies: proxies.filter((range) => !/^(127\.|::1$)/.test(range)),
  });
  process.stdout.write(config);
}
