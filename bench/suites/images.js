import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import sharp from 'sharp';
import { report, timed } from '../measure.js';
import { PRECAST, siteOf } from '../sites.js';

const RELEASE = '68afed1';
const COPIES = 'dist/public/assets/images';

/** The command of release 0.1, built from this repository's history. */
function buildRelease(scratch) {
  const cwd = mkdtempSync(join(scratch, 'release-'));
  const archive = join(cwd, 'release.tar');
  execFileSync('git', ['archive', '--output', archive, RELEASE], { cwd: join(import.meta.dirname, '../..') });
  execFileSync('tar', ['xf', archive], { cwd });
  execFileSync('npm', ['ci', '--ignore-scripts', '--silent'], { cwd });
  execFileSync('npm', ['run', '--silent', 'build'], { cwd });
  return join(cwd, 'lib/cli/main.js');
}

/** A page for each image. */
function filesOf(folder, images) {
  const files = images.flatMap((image, at) => [
    [`content/${at}${extname(image)}`, readFileSync(join(folder, image))],
    [`content/page-${at}.md`, `![](${at}${extname(image)})`],
  ]);
  return Object.fromEntries(files);
}

/** The peak signal-to-noise ratio of a copy's brightness, in decibels. */
async function qualityOf(copy, original) {
  const { width, height } = await sharp(copy).metadata();
  const greyOf = (file) => sharp(file).autoOrient().resize(width, height, { fit: 'fill' }).flatten().greyscale().raw();
  const [ours, exact] = await Promise.all([copy, original].map((file) => greyOf(file).toBuffer()));
  const error = exact.reduce((sum, value, at) => sum + (value - ours[at]) ** 2, 1);
  return 10 * Math.log10((255 ** 2 * exact.length) / error);
}

/** The mean quality and the megabytes of each site's copies, over the widest copy of each image that both offer. */
async function compareCopies(roots, images) {
  const totals = roots.map(() => ({ quality: [], megabytes: 0 }));
  for (const [at, image] of images.entries()) {
    const html = readFileSync(join(roots[0], `dist/public/page-${at}/index.html`), 'utf8');
    const name = html.match(/[\w-]+\.webp/g)?.at(-1);
    for (const [index, root] of name ? roots.entries() : []) {
      const copy = join(root, COPIES, name);
      totals[index].quality.push(await qualityOf(copy, join(root, `content/${at}${extname(image)}`)));
      totals[index].megabytes += statSync(copy).size / 1e6;
    }
  }
  return totals.map(({ quality, megabytes }) => ({
    quality: quality.reduce((a, b) => a + b) / quality.length,
    megabytes,
  }));
}

/** It runs once, since CPU time drifts little and the release takes minutes. */
export default async function images(scratch) {
  const folder = process.env.BENCH_IMAGES;
  if (!folder) return console.warn('Skipping the images: BENCH_IMAGES is not set.');
  const found = readdirSync(folder, { recursive: true }).filter((file) => /\.(png|jpg)$/.test(file));
  const files = filesOf(folder, found.sort());
  const commands = [PRECAST, process.env.BENCH_RELEASE ?? buildRelease(scratch)];
  const roots = commands.map(() => siteOf(scratch, 'precast', files));
  const [ours, theirs] = commands.map((command, at) => timed(roots[at], process.execPath, command, 'build'));
  const [ourCopies, theirCopies] = await compareCopies(roots, found);

  report(`${found.length} images, CPU time`, 's', [ours.cpu], 'Release 0.1', [theirs.cpu], { atMost: 0.35 });
  report('Quality of their copies', 'dB', [ourCopies.quality], 'Release 0.1', [theirCopies.quality], { atLeast: 0.99 });
  report('Size of those copies', 'MB', [ourCopies.megabytes], 'Release 0.1', [theirCopies.megabytes]);
}
