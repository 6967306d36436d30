import { contextOf } from '../../render/context/context.ts';
import { Frame, Run, standIn } from '../../render/reads/frame.ts';
import type { Exchange } from '../request/exchange.ts';
import { clientHas } from '../responses/etag.ts';
import { sendNotFound } from '../responses/respond.ts';
import { sendBody, sendResponse } from '../responses/send.ts';

/** Answers with a public stored file. Caches must ask each time, so a file that is withdrawn is gone at once. */
export async function serveStored(exchange: Exchange, id: string | undefined): Promise<void> {
  const { site, req, res } = exchange;
  const { files } = contextOf(new Frame(new Run(site, standIn(req.path))), undefined);
  // Asking must not create storage for a site that has none.
  const file = site.storage?.exists() && (await files.where('public', true).get(id));
  if (!file) return sendNotFound(exchange);
  const width = Number(new URLSearchParams(exchange.search).get('width')) || undefined;
  const etag = `"${file.createdAt.getTime()}-${file.version}-${width ?? 'full'}"`;
  res.setHeader('etag', etag);
  if (clientHas(req, etag)) return sendBody(exchange, '', { status: 304 });
  // A part of this version must not be joined to a part of another.
  const range = (req.headers['if-range'] ?? etag) === etag ? req.headers.range : undefined;
  return sendResponse(exchange, await files.response(file, { width, range }), {});
}
