import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll } from 'vitest';

/** An API on loopback that answers with `items`, unless its `state` says otherwise. Await it at the top of the file. */
export async function newsApi() {
  const api = { url: '', items: [] as unknown, state: 'up' as 'up' | 'down' | 'hung', requests: 0, token: '' };
  const server = createServer((req, res) => {
    api.requests++;
    api.token = req.headers.authorization ?? '';
    if (api.state === 'down') req.socket.destroy();
    if (api.state === 'up') res.setHeader('connection', 'close').end(JSON.stringify(api.items));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  api.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });
  return api;
}
