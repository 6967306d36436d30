import { setTimeout as sleep } from 'node:timers/promises';
import { plugin } from './site.ts';

export { sleep };

const HEAD = `
const counts = {};
const count = (name) => (counts[name] = (counts[name] ?? 0) + 1);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
`;

/**
 * A plugin with these blocks, each of which prints its model in brackets on a page of its own name. In their code,
 * `count(name)` counts calls in this process, and `/counts` gives the server's counts. The `user` cookie signs in.
 */
export function probes(blocks, more = '') {
  const files = plugin(
    'probe',
    `identify: ({ request }) => (request.cookies.user ? { id: request.cookies.user } : undefined),
    routes(router) { router.get('/counts', () => counts); },
    blocks: { ${Object.entries(blocks).map(([handle, source]) => `${handle}: ${source}`)} },
    ${more}`,
    HEAD,
  );
  for (const handle of Object.keys(blocks)) {
    files[`plugins/probe/templates/blocks/${handle}.eta`] = '[<%= it.model %>]<%~ it.content %>';
    files[`content/${handle}.md`] = `::${handle}`;
  }
  return files;
}

export const printed = (html) => [...html.matchAll(/\[(.*?)\]/g)].map(([, text]) => text).join(' ');

export const cookie = (text) => ({ headers: { cookie: text } });

export function probing(server) {
  return {
    shown: async (path, init) => printed(await server.text(path, init)),
    renders: async (name) => (await (await server.fetch('/counts')).json())[name] ?? 0,
    cacheControl: async (path, init) => (await server.fetch(path, init)).headers.get('cache-control'),
  };
}
