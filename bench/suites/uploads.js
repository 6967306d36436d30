import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { testSite } from '../../lib/testing.js';
import { alternate, report } from '../measure.js';

const UPLOADS = Number(process.env.BENCH_UPLOADS ?? 20);
const LIMIT = 150;

const SITE = {
  'config/security.yaml': 'rateLimit: false\n',
  'content/index.md': '# Home',
  'plugins/probe/index.js': `import { existsSync, readFileSync } from 'node:fs';

  // On Linux, maxRSS starts at that of the parent process, which here holds every photo.
  const STATUS = '/proc/self/status';
  const peakKb = () =>
    existsSync(STATUS) ? /VmHWM:\\s*(\\d+)/.exec(readFileSync(STATUS, 'utf8'))[1] : process.resourceUsage().maxRSS;

  export default {
    handle: 'probe',
    version: '1.0.0',
    entities: { photo: { fields: { image: { type: 'image_file', required: true } } } },
    routes(router) {
      router.get('/memory', () => ({ now: process.memoryUsage.rss(), peak: peakKb() * 1024 }));
      router.post('/photos', (ctx) => ctx.entries('photo').create(ctx.request.body));
    },
  };`,
};

/** Noise does not compress, so 20 megapixels of it make a real JPEG of about 20 MB. */
async function photo(orientation) {
  const raw = { width: 5472, height: 3648, channels: 3 };
  const image = sharp(randomBytes(raw.width * raw.height * raw.channels), { raw }).withMetadata({ orientation });
  return new File([await image.jpeg({ quality: 92, optimiseCoding: false }).toBuffer()], 'photo.jpg');
}

/** From a server that has taken no upload yet, so loading the image library counts too. */
async function rise(site, file) {
  const server = await site.serve();
  const memory = async () => (await server.fetch('/memory')).json();
  const before = (await memory()).now;
  const uploads = Array.from({ length: UPLOADS }, async () => {
    const body = new FormData();
    body.set('image', file);
    const response = await server.fetch('/photos', { method: 'POST', body });
    if (!response.ok) throw new Error(`An upload was refused: ${await response.text()}`);
  });
  await Promise.all(uploads);
  const { peak } = await memory();
  await server.stop();
  await site.remove('storage');
  return (peak - before) / 1e6;
}

export default async function uploads() {
  const site = await testSite(SITE);
  try {
    await site.build();
    const [level, turned] = await Promise.all([photo(1), photo(6)]);
    const rises = await alternate({ level: () => rise(site, level), turned: () => rise(site, turned) });
    const name = `Rise in server memory, ${UPLOADS} uploads of ${Math.round(level.size / 1e6)} MB at once`;
    report(name, 'MB', rises.level, 'Limit', [LIMIT], { atMost: 1 });
    report('The same, with photos that must be rotated', 'MB', rises.turned, 'Limit', [LIMIT], { atMost: 1 });
  } finally {
    await site.close();
  }
}
