import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { animation, cutShort, photo, picture, saysWhere } from '../support/pictures.ts';
import { plugin, servedSite, siteWith } from '../support/site.ts';
import { treeOf } from '../support/tree.ts';

/** A flat picture is smaller than any copy of it, and would get none. Decoders pass over what follows its end. */
const padded = (image: Buffer): Buffer => Buffer.concat([image, Buffer.alloc(12_000)]);

const FORMATS = ['jpeg', 'png', 'webp', 'avif'];
const originals = Object.fromEntries(
  await Promise.all(FORMATS.map(async (format) => [`content/unused.${format}`, await photo(format)])),
);
const { site, summary, server } = await servedSite({
  ...originals,
  ...plugin('live', `blocks: { live: { cache: { output: false }, load: (ctx) => ctx.images('/') } },`),
  'plugins/live/templates/blocks/live.eta': `<%= it.image(it.model[0], { alt: '"A"' }) %>`,
  'config/site.yaml': 'theme: bare\nurl: https://example.org/club/',
  'content/trip/index.md': [
    '# Trip',
    '![Top](<照片 1.JPG>)',
    '![Moving](moving.gif) <img src="/club-logo.svg" alt="" loading="eager">',
    '![Half](half.jpg)',
    '![Text](text.png) `<img src="moving.gif">`',
  ].join('\n\n'),
  'content/trip/照片 1.JPG': await photo('jpeg', { width: 600, height: 450, orientation: 6 }),
  'content/trip/moving.gif': padded(await animation()),
  'content/trip/half.jpg': await cutShort(),
  'content/trip/text.png': 'not a picture',
  'content/club-logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>',
  'content/a.png': await picture(250, 100).png().toBuffer(),
  'content/live.md': '::live',
});
const published = (url) => readFile(join(site.root, 'dist/public', decodeURI(url).replace('/club', '')));
const tags = async () => (await site.read('/trip/')).match(/<img [^>]*>/g);
const sourcesOf = (tag) => /srcset="([^"]*)"/.exec(tag)[1].split(', ');
const widest = (tag) => sourcesOf(tag).at(-1).split(' ')[0];

test('a Markdown image gets upright WebP copies below the prefix, none larger than itself', async () => {
  const [top, moving, logo] = await tags();
  expect(sourcesOf(top).map((source) => source.split(' ')[1])).toEqual(['200w', '400w', '450w']);
  expect(top).toMatch(/src="\/club\/trip\/.*srcset="\/club\/assets\/images\/.*width="450" height="600"/);
  expect(await sharp(await published(widest(top))).metadata()).toMatchObject({ format: 'webp', height: 600 });
  expect([top, moving].map((tag) => tag.includes('loading="lazy"'))).toEqual([false, true]);
  expect(await sharp(await published(widest(moving))).metadata()).toMatchObject({ pages: 3, width: 300 });
  expect(logo).toBe('<img src="/club/club-logo.svg" alt="" loading="eager" width="30" height="20">');
});

test('no published file says where it was taken, and originals keep all else', async () => {
  const [top] = await tags();
  expect(await saysWhere(await published(widest(top)))).toBe(false);
  expect((await sharp(await published('/trip/照片 1.JPG')).metadata()).orientation).toBe(6);
  for (const [file, source] of Object.entries(originals)) {
    const copy = await published(file.replace('content', ''));
    expect([await saysWhere(source), await saysWhere(copy)], file).toEqual([true, false]);
    expect(await sharp(copy).raw().toBuffer()).toEqual(await sharp(source).raw().toBuffer());
    expect((await sharp(copy).metadata()).exif.includes('The club')).toBe(true);
    expect(await readFile(join(site.root, file))).toEqual(source);
  }
});

test('a broken image is a warning with its file and line', () => {
  expect(summary.warnings.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
    expect.stringMatching(/^content\/trip\/index.md:7 the image "half.jpg" cannot be read/),
    expect.stringMatching(/^content\/trip\/index.md:9 the image "text.png" cannot be read/),
  ]);
});

test('the server makes the copies that a live block asks for, and no others', async () => {
  const [tag] = /<img [^>]*>/.exec(await server.text('/club/live/'));
  expect(tag).toContain('src="/club/a.png" alt="&quot;A&quot;"');
  const response = await server.fetch(widest(tag));
  expect(await sharp(await response.arrayBuffer()).metadata()).toMatchObject({ format: 'webp', width: 250 });
  expect((await server.fetch(widest(tag).replace('-250', '-249'))).status).toBe(404);
});

test('a changed image rebuilds only its page, to what a clean build gives', async () => {
  const [top] = await tags();
  const cached = join(site.root, '.precast/images', widest(top).split('/').at(-1));
  const { mtimeMs } = await stat(cached);
  await site.write('content/trip/moving.gif', padded(await picture(50, 50).gif().toBuffer()));
  expect((await site.build()).rendered).toBe(1);
  expect((await stat(cached)).mtimeMs).toBe(mtimeMs);
  expect(await readdir(join(site.root, 'dist/public/assets/images'))).toHaveLength(4);

  const incremental = treeOf(join(site.root, 'dist/public'));
  await Promise.all(['.precast/images', '.precast/images.json', 'dist'].map(site.remove));
  await site.build('--force');
  expect(treeOf(join(site.root, 'dist/public'))).toEqual(incremental);
});

test.each(['1', '2'])(
  'on %s threads, the original is offered in place of a copy that is no smaller',
  async (threads) => {
    // A fine pattern in two colours is tiny as a PNG, and large as a WebP.
    const dots = Buffer.from(Array.from({ length: 900 * 300 }, (_, at) => ((at * at) % 7 < 2 ? 255 : 0)));
    const chart = await sharp(dots, { raw: { width: 900, height: 300, channels: 1 } })
      .png({ colours: 2 })
      .toBuffer();
    const dot = await picture(1, 1).gif().toBuffer();
    const pages = Object.fromEntries(
      [1, 2, 3, 4, 5].map((at) => [`content/p${at}.md`, '![A](<a, b.png>) ![C](c.gif)']),
    );
    const other = await siteWith({ ...pages, 'content/a, b.png': padded(chart), 'content/c.gif': dot });
    other.env.PRECAST_THREADS = threads;
    await other.build();

    for (const at of [1, 5]) {
      const [partly, never] = (await other.read(`/p${at}/`)).match(/<img [^>]*>/g);
      expect(sourcesOf(partly)[0]).toMatch(/-200\.webp 200w$/);
      expect(sourcesOf(partly).at(-1)).toBe('/a%2C%20b.png 900w');
      expect(never).not.toContain('srcset');
    }
    const folder = join(other.root, 'dist/public/assets/images');
    for (const name of await readdir(folder))
      expect((await stat(join(folder, name))).size).toBeLessThan(padded(chart).length);
    expect(await other.build()).toMatchObject({ rendered: 0, written: 0, warnings: [] });
  },
);

test('a copy has the colours of its original, and is as transparent', async () => {
  const colours = [0.5, 1].map((alpha) => ({ r: 200, g: 100, b: 30, alpha }));
  const other = await siteWith({ 'content/index.md': '![](0.png) ![](1.png)' });
  for (const [at, background] of colours.entries()) {
    const image = sharp({ create: { width: 300, height: 20, channels: 4, background } });
    await other.write(`content/${at}.png`, padded(await image.png().toBuffer()));
  }
  await other.build();
  const tagsShown = (await other.read('/')).match(/<img [^>]*>/g);
  for (const [at, { r, g, b, alpha }] of colours.entries()) {
    const pixels = await sharp(join(other.root, 'dist/public', widest(tagsShown[at])))
      .ensureAlpha()
      .raw()
      .toBuffer();
    expect([...pixels.subarray(-4)]).toEqual([r, g, b, 255 * alpha].map((value) => expect.closeTo(value, -1)));
  }
});

test('a site without images never loads sharp', async () => {
  const plain = await siteWith({ 'content/index.md': '![Map](map.svg)', 'content/map.svg': '<svg/>' });
  plain.env.NODE_DEBUG = 'esm';
  const { code, stderr } = await plain.run('build');
  expect([code, stderr.includes('node_modules/satteri'), stderr.includes('node_modules/sharp')]).toEqual([
    0,
    true,
    false,
  ]);
});
