import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { median, seconds, timed } from './measure.js';
import { clear } from './sites.js';

/** Every Hugo on the PATH, and in the folders that BENCH_HUGO_PATH lists. */
function findHugos() {
  const folders = [process.env.PATH, process.env.BENCH_HUGO_PATH].join(delimiter).split(delimiter);
  const found = folders.map((folder) => join(folder, 'hugo')).filter((file) => file !== 'hugo' && existsSync(file));
  if (found.length === 0) throw new Error('The benchmark needs hugo on the PATH (Debian: apt-get install hugo).');
  const nameOf = (file) => `Hugo ${/v([\d.]+)/.exec(timed('.', file, 'version').stdout)[1]}`;
  return [...new Set(found.map((file) => realpathSync(file)))].map((file) => ({ file, name: nameOf(file) }));
}

/** For `alternate`: a cold build of `root` by each Hugo, under its name. */
export function hugoBuilds(scratch, root) {
  const coldBuild = (file) => () => {
    clear(scratch, root, 'public', 'resources');
    return timed(root, file, '--quiet');
  };
  return Object.fromEntries(findHugos().map(({ file, name }) => [name, coldBuild(file)]));
}

/** The name and the runs of the fastest Hugo among the samples of `alternate`. */
export function fastestHugo(samples) {
  const hugos = Object.entries(samples).filter(([name]) => name.startsWith('Hugo '));
  return hugos.sort(([, a], [, b]) => median(seconds(a)) - median(seconds(b)))[0];
}
