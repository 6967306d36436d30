import type { Response } from 'express';
import type { StyleSwaps } from './style-swaps.ts';

/** A page of another version loads itself again, unless it is of version `from` and can exchange its style sheets. */
export interface Update {
  version: string;
  from?: string;
  swaps?: StyleSwaps;
}

/** Server-sent events to the open pages. */
export interface Channel {
  join(res: Response): void;
  announce(update: Update): void;
  close(): void;
}

export function createChannel(): Channel {
  const listeners = new Set<Response>();
  let latest = '';
  return {
    join(res) {
      res.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store', connection: 'close' });
      // A page may have missed an update while it loaded, or while the server was stopped.
      res.write(`retry: 500\n${latest}`);
      listeners.add(res);
      res.once('close', () => listeners.delete(res));
    },
    announce(update) {
      latest = `data: ${JSON.stringify(update)}\n\n`;
      for (const res of listeners) res.write(latest);
    },
    close() {
      for (const res of listeners) res.end();
      listeners.clear();
    },
  };
}
