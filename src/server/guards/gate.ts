import type { IncomingMessage, ServerResponse } from 'node:http';
import type { SecuritySettings } from '../../config/settings/security.ts';
import type { Settings } from '../../config/settings/settings.ts';
import type { Site } from '../../render/site/site.ts';
import { type Client, clientReader } from '../request/client.ts';
import { sayAt } from '../request/language.ts';

export const HEALTH_PATH = '/_precast/health';
/** Also fails for what all servers share, which is no reason for a load balancer to drop any one of them. */
export const STORAGE_HEALTH_PATH = `${HEALTH_PATH}/storage`;
export const HEALTH_PATHS = [HEALTH_PATH, STORAGE_HEALTH_PATH];

/** Nothing here limits what a page may load or embed, since only its author knows that. */
const HEADERS = {
  'content-security-policy': "frame-ancestors 'self'; base-uri 'self'",
  // With no referrer at all, browsers would post `Origin: null`, and video hosts would refuse to play.
  'referrer-policy': 'strict-origin-when-cross-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'SAMEORIGIN',
};

/** Browsers ignore these over plain HTTP, or complain of them. */
const HTTPS_HEADERS = {
  'cross-origin-opener-policy': 'same-origin-allow-popups',
  'strict-transport-security': 'max-age=31536000',
};

export function securityHeaders({ headers }: SecuritySettings, secure: boolean): [name: string, value: string][] {
  return Object.entries({ ...HEADERS, ...HTTPS_HEADERS, ...headers }).flatMap(([name, value]) =>
    value && (secure || !(name in HTTPS_HEADERS)) ? [[name, value]] : [],
  );
}

/** Lets the pages of a static host read the answers of their runtime. Being fixed, these are safe in a shared cache. */
export function sharingHeaders({ url, runtime }: Settings): [name: string, value: string][] {
  if (!url || !runtime) return [];
  return [
    ['access-control-allow-origin', new URL(url).origin],
    ['access-control-allow-credentials', 'true'],
  ];
}

const CLIENT = Symbol('client');
type Admitted = IncomingMessage & { [CLIENT]?: Client };

/** Who is asking, once the gate has seen the request. */
export const clientOfRequest = (req: Admitted): Client | undefined => req[CLIENT];

/** Sets the security headers and says who is asking. It answers a banned client itself, and then gives nothing. */
export type Gate = (req: IncomingMessage, res: ServerResponse) => Client | undefined;

/** All the guards of a GET. They need no Express, no query and no `await`. */
export function gateOf(site: Site): Gate {
  const { settings, storage } = site;
  const clientOf = clientReader(settings.security);
  const plain = [...securityHeaders(settings.security, false), ...sharingHeaders(settings)];
  const secure = [...securityHeaders(settings.security, true), ...sharingHeaders(settings)];
  return (req: Admitted, res) => {
    const client = clientOf(req);
    req[CLIENT] = client;
    for (const [name, value] of client.secure ? secure : plain) res.setHeader(name, value);
    // A ban that happens to cover the supervisor must not get the server restarted.
    if (!storage?.bans.covers(client.ip) || HEALTH_PATHS.includes(req.url ?? '')) return client;
    res.writeHead(403, { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' });
    res.end(`${sayAt(site, req.url, 'errors.banned')}\n`);
    return undefined;
  };
}
