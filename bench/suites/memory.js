import { join } from 'node:path';
import { testSite } from '../../lib/testing.js';
import { start, wrk } from '../load.js';
import { report } from '../measure.js';
import { PRECAST } from '../sites.js';

const REQUESTS = Number(process.env.BENCH_REQUESTS ?? 1e6);

/** Every kind of page whose answer could be kept by its query or its cookies. */
const SITE = {
  'content/index.md': '# Static',
  'content/cookie.md': '::greeting',
  'content/varied.md': '::echo',
  'content/dynamic.md': '---\ncache: false\n---\n::greeting\n\n::echo',
  'plugins/probe/templates/blocks/greeting.eta': '<p>Hello <%= it.model.name %></p>',
  'plugins/probe/templates/blocks/echo.eta': '<p><%= it.model.q %></p>',
  'plugins/probe/index.js': `export default {
    handle: 'probe',
    version: '1.0.0',
    blocks: {
      greeting: { load: (ctx) => ({ name: ctx.request.cookies.name }) },
      echo: { cache: { output: true, vary: ['q'] }, load: (ctx) => ({ q: ctx.request.query.q }) },
    },
  };`,
  'distinct.lua': `local paths = { "/", "/cookie/", "/varied/", "/dynamic/" }
    local run, n = os.time(), 0
    request = function()
      n = n + 1
      local word = run .. "-" .. n
      return wrk.format("GET", paths[n % #paths + 1] .. "?q=" .. word, { Cookie = "name=" .. word })
    end`,
};

export default async function memory() {
  const site = await testSite(SITE);
  await site.build();
  const server = await start(site.root, [process.execPath, PRECAST, 'serve']);
  try {
    const samples = [];
    for (let sent = 0; sent < REQUESTS; ) {
      sent += (await wrk(server.url, 2, '-s', join(site.root, 'distinct.lua'))).count;
      samples.push(server.megabytes());
    }
    // The caches fill up to their bounds in the first quarter.
    const quarter = Math.ceil(samples.length / 4);
    const [early, late] = [samples.slice(0, quarter * 2).slice(-quarter), samples.slice(-quarter)];
    const name = `Memory in the last quarter of ${REQUESTS.toLocaleString('en')} distinct requests`;
    report(name, 'MB', late, 'In the second quarter', early, { atMost: 1.1 });
  } finally {
    await server.stop();
    await site.close();
  }
}
