import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Writable } from 'node:stream';
import { jsonLines, type LogSink } from '../../diagnostics/log.ts';
import { clientOfRequest } from '../guards/gate.ts';

/** Milliseconds for which request lines are gathered, to save a system call on each. */
const FLUSH_AFTER = 20;
/** Bytes that may wait for a slow reader of the log. Beyond that, requests go unlogged. */
const MOST_WAITING = 8e6;

export type RequestLog = (req: IncomingMessage, res: ServerResponse) => void;

/** A server's log, as JSON lines. Any line but a request's is written at once. */
export function serverLog(out: Writable): { log: LogSink; logRequest: RequestLog; flush(): void } {
  let waiting = '';
  let clock = { now: 0, text: '' };

  function flush(): void {
    if (waiting) out.write(waiting);
    waiting = '';
  }

  function time(): string {
    const now = Date.now();
    if (now !== clock.now) clock = { now, text: new Date(now).toISOString() };
    return clock.text;
  }

  // A log that nobody reads any longer is no reason to stop serving.
  out.on('error', () => undefined);
  return {
    flush,
    log: jsonLines((line) => {
      waiting += line;
      flush();
    }),
    logRequest(req, res) {
      const start = performance.now();
      // The query can hold a token or what a visitor typed.
      const path = req.url?.split('?', 1)[0];
      res.on('close', () => {
        if (out.writableLength > MOST_WAITING) return;
        if (!waiting) setTimeout(flush, FLUSH_AFTER).unref();
        waiting += `${JSON.stringify({
          time: time(),
          level: 'info',
          message: 'request',
          method: req.method,
          path,
          status: res.headersSent ? res.statusCode : null,
          ms: Math.round(performance.now() - start),
          ip: clientOfRequest(req)?.ip,
        })}\n`;
      });
    },
  };
}
