import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import { DEFAULT_LIMITS, type Limits } from '../../config/settings/security.ts';
import { isPlainObject } from '../../formats/json.ts';
import { overLimit, parseJson, parseUrlencoded, RefusedBody } from './body-fields.ts';

export interface PostedBody {
  body: Record<string, unknown>;
  /** Deletes the temporary files. Call it when the request has been answered. */
  discard(): Promise<void>;
}

interface BodyOptions {
  /** Without one, an upload is in the body by its name alone. */
  folder: string | undefined;
  limits?: Limits;
  /** Told why an upload could not be written. That upload is still in the body, with no file at its path. */
  onLostFile?(error: unknown): void;
}

/** By events, since leaving a `for await` early would close the socket before the refusal is sent. */
function readText(req: IncomingMessage, limits: Limits): Promise<string> {
  return new Promise((resolve, reject) => {
    if (Number(req.headers['content-length']) > limits.fieldBytes) throw overLimit('fieldBytes', limits);
    const chunks: Buffer[] = [];
    let size = 0;
    req.on('data', function collect(chunk: Buffer) {
      size += chunk.length;
      if (size <= limits.fieldBytes) return void chunks.push(chunk);
      chunks.length = 0;
      req.off('data', collect);
      reject(overLimit('fieldBytes', limits));
    });
    finished(req, (error) => {
      if (error) reject(new RefusedBody(400, 'The request was broken off. Send it again.', { key: 'broken_off' }));
      else resolve(Buffer.concat(chunks).toString());
    });
  });
}

async function readFields(req: IncomingMessage, type: string, limits: Limits): Promise<Record<string, unknown>> {
  // A route's middleware, or an app that Precast is mounted in, may have read the body already.
  if (req.readableEnded) return 'body' in req && isPlainObject(req.body) ? req.body : {};
  if (type === 'application/x-www-form-urlencoded') return parseUrlencoded(await readText(req, limits), limits);
  if (type === 'application/json' || type.endsWith('+json')) return parseJson(await readText(req, limits), limits);
  return {};
}

/**
 * Reads a form or JSON; any other type gives an empty body. Uploads go to `folder`, which is created when needed.
 * What the client got wrong is thrown with a `status` of 400 or 413.
 */
export async function readBody(
  req: IncomingMessage,
  { folder, limits = DEFAULT_LIMITS, onLostFile }: BodyOptions,
): Promise<PostedBody> {
  const type = (req.headers['content-type'] ?? '').replace(/;.*/, '').trim().toLowerCase();
  try {
    if (type === 'multipart/form-data' && !req.readableEnded) {
      return await (await import('./body-multipart.ts')).readMultipart(req, folder, limits, onLostFile);
    }
    return { body: await readFields(req, type, limits), discard: async () => {} };
  } catch (error) {
    // Browsers show the answer only once they have sent everything, so the rest is let through and dropped.
    req.resume();
    throw error;
  }
}
