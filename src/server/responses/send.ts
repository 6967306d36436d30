import { statSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import { digest } from '../../formats/hash.ts';
import { endingAt, sharedFor } from '../../render/output/cache-control.ts';
import { rangeOf } from '../../storage/files/range.ts';
import type { Exchange } from '../request/exchange.ts';
import { compress, encodingFor, isWorthCompressing } from './encoding.ts';
import { clientHas } from './etag.ts';
import { linkingHome, redirectingHome } from './static-host.ts';

export interface Sending {
  status?: number;
  headers?: Record<string, string>;
  /** For how long a shared cache may keep it, in seconds. */
  lifetime?: number;
  /** It depends on the visitor. */
  private?: boolean;
  /** The hash of a body that a build made. Unless the visit was looked at, the answer is then kept in memory. */
  hash?: string;
  /** The body can change while the release stays the same. */
  changing?: boolean;
  /** It is a file, to which nothing is added even if it is HTML. */
  untouched?: boolean;
}

function setCacheControl({ res, method }: Exchange, { lifetime, private: isPrivate }: Sending): void {
  const own = res.getHeader('cache-control');
  if (isPrivate || res.hasHeader('set-cookie')) {
    if (!/\b(private|no-store)\b/.test(String(own))) res.setHeader('cache-control', 'private, no-cache');
  } else if (own !== undefined) return;
  else if (method !== 'GET' || res.statusCode >= 500) res.setHeader('cache-control', 'no-store');
  else res.setHeader('cache-control', sharedFor(res.statusCode === 200 ? lifetime : undefined));
}

function begin(exchange: Exchange, sending: Sending): void {
  exchange.res.statusCode = sending.status ?? 200;
  for (const name in sending.headers) exchange.res.setHeader(name, sending.headers[name] as string);
  setCacheControl(exchange, sending);
  const { res, expires } = exchange;
  if (expires !== undefined) res.setHeader('cache-control', endingAt(String(res.getHeader('cache-control')), expires));
}

const REPEATED = ['content-type', 'content-length', 'content-encoding', 'cache-control', 'vary', 'accept-ranges'];

/** Ends a whole answer, and keeps it if the next request for its URL would get the same. */
function finish(exchange: Exchange, body: string | Buffer, sending: Sending): void {
  const { req, res } = exchange;
  const { responseCache } = exchange.shared;
  res.setHeader('content-length', Buffer.byteLength(body));
  const changing = sending.changing || exchange.expires !== undefined;
  const isFixed = sending.hash !== undefined && !changing && !sending.private && !exchange.visited;
  if (isFixed && res.statusCode === 200 && exchange.method === 'GET' && responseCache && Buffer.isBuffer(body)) {
    const names = [...REPEATED, ...Object.keys(sending.headers ?? {})].filter((name) => res.hasHeader(name));
    const headers = Object.fromEntries(names.map((name) => [name.toLowerCase(), String(res.getHeader(name))]));
    responseCache.keep(req, { headers: { ...headers, etag: String(res.getHeader('etag')) }, body });
  }
  res.end(body);
}

/** Sends the one range of a prebuilt body that was asked for. False if the whole is to be sent. */
function sendRange({ req, res }: Exchange, body: Buffer, etag: string): boolean {
  const range = (req.headers['if-range'] ?? etag) === etag && rangeOf(req.headers.range, body.length);
  if (!range) return false;
  if (range.start >= body.length) {
    res.writeHead(416, { 'content-range': `bytes */${body.length}`, 'cache-control': 'no-store' }).end();
    return true;
  }
  const part = body.subarray(range.start, range.end + 1);
  const headers = {
    'content-range': `bytes ${range.start}-${range.end}/${body.length}`,
    'content-length': part.length,
  };
  res.writeHead(206, headers).end(part);
  return true;
}

/** A page with what only this server adds to it. */
function finishPage(exchange: Exchange, body: string | Buffer): string | Buffer {
  const { release } = exchange;
  if (release.preview) return release.preview.finish(exchange.req, body.toString());
  return release.site.settings.runtime ? Buffer.from(linkingHome(release, body.toString())) : body;
}

/** Sends a whole body, as HTML unless the headers say otherwise, or 304 if the client has it. */
export function sendBody(exchange: Exchange, given: string | Buffer, sending: Sending): void {
  const { req, res } = exchange;
  res.setHeader('content-type', 'text/html; charset=utf-8');
  begin(exchange, sending);
  const type = String(res.getHeader('content-type'));
  const body = type.startsWith('text/html') && !sending.untouched ? finishPage(exchange, given) : given;
  const compressible = isWorthCompressing(type, body.length) && !res.hasHeader('content-encoding');
  if (compressible) res.appendHeader('vary', 'Accept-Encoding');
  const encoding = compressible && !req.headers.range ? encodingFor(req) : undefined;

  if (exchange.method === 'GET' && res.statusCode === 200) {
    const own = body === given ? (res.getHeader('etag') ?? (sending.hash && `"${sending.hash}"`)) : undefined;
    const etag = String(own ?? `"${digest(body)}"`);
    // A strong tag promises the very same bytes.
    res.setHeader('etag', encoding && !etag.startsWith('W/') ? `W/${etag}` : etag);
    if (clientHas(req, etag)) res.statusCode = 304;
    else if (sending.hash !== undefined && Buffer.isBuffer(body)) {
      res.setHeader('accept-ranges', 'bytes');
      if (req.headers.range && sendRange(exchange, body, etag)) return;
    }
  }
  if (res.statusCode === 304 || res.statusCode === 204) {
    res.removeHeader('content-type');
    res.end();
  } else if (!encoding) finish(exchange, body, sending);
  else {
    compress(body, encoding)
      .then((bytes) => {
        res.setHeader('content-encoding', encoding);
        finish(exchange, bytes, sending);
      })
      // The client was timed out meanwhile.
      .catch(() => res.destroy());
  }
}

export function sendRedirect(exchange: Exchange, to: string, sending: Sending): void {
  begin(exchange, { ...sending, status: sending.status ?? (exchange.method === 'GET' ? 302 : 303) });
  exchange.res.location(redirectingHome(exchange.release, to)).end();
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
  const etag = response.headers.get('etag');
  if (etag && exchange.method === 'GET' && response.status === 200 && clientHas(req, etag)) res.statusCode = 304;
  if (!response.body || req.method === 'HEAD' || res.statusCode === 304) {
    await response.body?.cancel();
    return void res.end();
  }
  // nginx would hold events back until they fill its buffer, and Node the headers until the first event.
  if (response.headers.get('content-type')?.startsWith('text/event-stream')) {
    res.setHeader('x-accel-buffering', 'no').flushHeaders();
  }
  return pipeline(Readable.fromWeb(response.body as ReadableStream), res);
}

/** Streams a file, with its validators and ranges. */
export function sendFile({ req, res }: Exchange, file: string): Promise<void> {
  // Express refuses the last N bytes of a file that has fewer, where HTTP asks for all of it.
  const range = req.headers.range && rangeOf(req.headers.range, statSync(file).size);
  if (range && range.start <= range.end) req.headers.range = `bytes=${range.start}-${range.end}`;
  return new Promise((resolve, reject) => {
    res.sendFile(file, { dotfiles: 'allow', cacheControl: false }, (error?: Error) =>
      error && !res.headersSent && !res.closed ? reject(error) : resolve(),
    );
  });
}
