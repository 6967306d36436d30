import type { ServerResponse } from 'node:http';
import type { Request } from 'express';
import { encodingFor } from './encoding.ts';
import { clientHas } from './etag.ts';

const MOST_BYTES = 32e6;
const LARGEST = 2e6;
/** Roughly what an answer takes beside its key and body. */
const OVERHEAD = 1000;

interface Answer {
  /** Without those that the gate sets, which depend on the client. */
  headers: Record<string, string> & { etag: string };
  body: Buffer;
}

function keyOf(req: Request): string {
  const query = req.url.indexOf('?');
  return `${encodingFor(req) ?? ''} ${query < 0 ? req.url : req.url.slice(0, query)}`;
}

/**
 * The answers of one release that are the same for everyone, ready to be sent again. They are learnt from the long way
 * through the server, so the two cannot differ. When the newer half is full the older is dropped.
 */
export class ResponseCache {
  #newer = new Map<string, Answer>();
  #older = new Map<string, Answer>();
  #bytes = 0;

  keep(req: Request, { headers, body }: Answer): void {
    if (body.length > LARGEST) return;
    // A small buffer is a view of a larger one, which it would keep alive.
    const own = Buffer.allocUnsafeSlow(body.length);
    body.copy(own);
    this.#put(keyOf(req), { headers, body: own });
  }

  /** A function that sends the answer, if there is one here. */
  answerTo(req: Request): ((res: ServerResponse) => void) | undefined {
    const { method, headers } = req;
    if (method !== 'GET' && method !== 'HEAD') return undefined;
    if (headers.range || headers['content-length'] || headers['transfer-encoding']) return undefined;
    const answer = this.#find(keyOf(req));
    if (!answer) return undefined;
    return (res) => {
      if (!clientHas(req, answer.headers.etag)) return void res.writeHead(200, answer.headers).end(answer.body);
      const unchanged = Object.entries(answer.headers).filter(
        ([name]) => !/^content-(type|length|encoding)$/.test(name),
      );
      res.writeHead(304, Object.fromEntries(unchanged)).end();
    };
  }

  #find(key: string): Answer | undefined {
    const recent = this.#newer.get(key);
    if (recent) return recent;
    const old = this.#older.get(key);
    if (old) this.#put(key, old);
    return old;
  }

  #put(key: string, answer: Answer): void {
    this.#bytes += key.length + answer.body.length + OVERHEAD;
    this.#newer.set(key, answer);
    if (this.#bytes > MOST_BYTES / 2) [this.#older, this.#newer, this.#bytes] = [this.#newer, new Map(), 0];
  }
}
