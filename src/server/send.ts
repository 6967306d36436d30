import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import { digest } from '../host/hash.ts';
import type { Exchange } from './exchange.ts';

export interface Sending {
  status?: number;
  headers?: Record<string, string>;
  /** For how long a shared cache may keep it, in seconds. */
  lifetime?: number;
  /** It depends on the visitor. */
  private?: boolean;
  /** A hash of the body, if one is at hand. */
  hash?: string;
}

/** Browsers always ask again, which an ETag makes cheap, so a host can purge the only cache that keeps a page. */
function setCacheControl({ res, method }: Exchange, { lifetime, private: isPrivate }: Sending): void {
  const own = res.getHeader('cache-control');
  if (isPrivate || res.hasHeader('set-cookie')) {
    if (!/\b(private|no-store)\b/.test(String(own))) res.setHeader('cache-control', 'private, no-cache');
  } else if (own !== undefined) return;
  else if (method !== 'GET' || res.statusCode >= 500) res.setHeader('cache-control', 'no-store');
  else if (lifetime === undefined || res.statusCode !== 200) res.setHeader('cache-control', 'no-cache');
  else res.setHeader('cache-control', `public, max-age=0, s-maxage=${Math.floor(lifetime)}`);
}

function begin(exchange: Exchange, sending: Sending): void {
  exchange.res.statusCode = sending.status ?? 200;
  for (const name in sending.headers) exchange.res.setHeader(name, sending.headers[name] as string);
  setCacheControl(exchange, sending);
}

/** Sends a whole body, as HTML unless the headers say otherwise, or 304 if the client has it. */
export function sendBody(exchange: Exchange, body: string | Buffer, sending: Sending): void {
  const { req, res } = exchange;
  res.setHeader('content-type', 'text/html; charset=utf-8');
  begin(exchange, sending);
  const { preview } = exchange.release;
  if (preview && String(res.getHeader('content-type')).startsWith('text/html')) {
    body = preview.finish(exchange, body.toString());
    res.setHeader('etag', `"${digest(body)}"`);
  }
  if (exchange.method === 'GET' && res.statusCode === 200) {
    if (!res.hasHeader('etag')) res.setHeader('etag', `"${sending.hash ?? digest(body)}"`);
    if (req.headers['if-none-match']?.includes(String(res.getHeader('etag')))) res.statusCode = 304;
  }
  if (res.statusCode === 304 || res.statusCode === 204) res.removeHeader('content-type');
  else res.setHeader('content-length', Buffer.byteLength(body));
  res.end(body);
}

export function sendRedirect(exchange: Exchange, to: string, sending: Sending): void {
  begin(exchange, { ...sending, status: sending.status ?? (exchange.method === 'GET' ? 302 : 303) });
  exchange.res.location(to).end();
}

export async function sendResponse(exchange: Exchange, response: Response, sending: Sending): Promise<void> {
  const { req, res } = exchange;
  for (const [name, value] of response.headers) {
    // `fetch` has already decoded the body that these described.
    if (response.type !== 'default' && /^(content-(encoding|length)|transfer-encoding|connection)$/.test(name))
      continue;
    if (name === 'set-cookie') res.appendHeader(name, value);
    else res.setHeader(name, value);
  }
  begin(exchange, { ...sending, status: response.status });
  if (response.body && req.method !== 'HEAD') return pipeline(Readable.fromWeb(response.body as ReadableStream), res);
  await response.body?.cancel();
  res.end();
}
