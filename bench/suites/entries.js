import { testSite } from '../../lib/testing.js';
import { alternate, median, report } from '../measure.js';

const SIZES = [10_000, 100_000];
const REQUESTS = 40;

const PLUGIN = `import { definePlugin } from 'precast';
export default definePlugin({
  handle: 'peaks',
  version: '1.0.0',
  entities: { peak: { fields: { name: { type: 'text' }, height: { type: 'number' } } } },
  routes(router) {
    router.get('/first', (ctx) => ctx.entries('peak').where('height', '>', 4000).sortBy('name').paginate(20));
    router.post('/touch', (ctx) => ctx.entries('peak').update(1, { name: 'Peak' }));
  },
});`;

/** A served site with that many entries, of which a quarter pass the filter. */
async function served(size) {
  const rows = Array.from(
    { length: size },
    (_, index) => `Peak ${(index * 7919) % size},${1001 + ((index * 613) % 4000)}`,
  );
  const site = await testSite({
    'config/security.yaml': 'rateLimit: false\n',
    'content/index.md': '# Peaks',
    'plugins/peaks/index.js': PLUGIN,
    'peaks.csv': ['name,height', ...rows].join('\n'),
  });
  await site.build();
  const { code, stderr } = await site.run('entries', 'import', 'peak', 'peaks.csv');
  if (code !== 0) throw new Error(stderr);
  return { site, server: await site.serve() };
}

/** Milliseconds for the first page and its count. After a write, the total has to be counted again. */
async function firstPage({ server }, afterWrite) {
  const times = [];
  for (let request = 0; request < REQUESTS; request++) {
    if (afterWrite) await server.text('/touch', { method: 'POST' });
    const start = performance.now();
    const { items, total } = JSON.parse(await server.text('/first'));
    times.push(performance.now() - start);
    if (items.length !== 20 || total < 20) throw new Error(`The page has ${items.length} of ${total} entries.`);
  }
  return median(times);
}

export default async function entries() {
  const [small, large] = [await served(SIZES[0]), await served(SIZES[1])];
  try {
    for (const afterWrite of [false, true]) {
      const { few, many } = await alternate({
        few: () => firstPage(small, afterWrite),
        many: () => firstPage(large, afterWrite),
      });
      const name = `Filtered, sorted first page of 100,000 entries, ${afterWrite ? 'after a write' : 'total remembered'}`;
      report(name, 'ms', many, '10,000 entries', few, { atMost: 3 });
    }
  } finally {
    await Promise.all([small.site.close(), large.site.close()]);
  }
}
