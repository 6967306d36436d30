import type { IncomingMessage } from 'node:http';
import type { Settings } from '../../config/settings/settings.ts';
import type { Client } from '../request/client.ts';

/** Whether a request's method is one that must change nothing. */
export function isSafe({ method }: IncomingMessage): boolean {
  return method === 'GET' || method === 'HEAD' || method === 'OPTIONS';
}

/**
 * Whether a browser was made to send this by a site that we do not trust. The rules are those of Go's
 * `CrossOriginProtection`, which need no token in the page. A request with neither header is not a browser's.
 */
export function isCrossSite(req: IncomingMessage, client: Client, { url, security }: Settings): boolean {
  if (isSafe(req)) return false;
  const { origin, 'sec-fetch-site': fetchSite } = req.headers;
  if (origin && (security.trustedOrigins.includes(origin) || url?.startsWith(`${origin}/`))) return false;
  if (fetchSite) return fetchSite !== 'same-origin' && fetchSite !== 'none';
  return Boolean(origin) && !(URL.canParse(`${origin}`) && new URL(`${origin}`).host === client.host?.toLowerCase());
}
