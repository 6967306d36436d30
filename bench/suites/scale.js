import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { alternate, megabytes, report, seconds, timed } from '../measure.js';
import { clear, corpusSite, PRECAST } from '../sites.js';

const PAGES = Number(process.env.BENCH_PAGES ?? 10_000);
const [few, many] = [PAGES, 10 * PAGES].map((count) => `${count.toLocaleString('en')} pages`);

/** The default theme brings the menu, breadcrumbs, and tags with their listings. */
function withFeatures(root) {
  writeFileSync(join(root, 'config/site.yaml'), 'title: Bench\nplugins: { search: true, sitemap: false }\n');
  mkdirSync(join(root, 'content/_areas'));
  writeFileSync(join(root, 'content/_areas/after.md'), '::next_previous\n');
  return root;
}

export default async function scale(scratch) {
  const cold = (root, pages) => () => {
    clear(scratch, root, '.precast', 'dist');
    const run = timed(root, process.execPath, PRECAST, 'build', '--json');
    if (JSON.parse(run.stdout).rendered < pages) throw new Error(`The build left pages out: ${run.stdout}`);
    return run;
  };
  const site = (pages) => corpusSite(scratch, 'precast', pages);
  const { plain, full, plainMany, fullMany } = await alternate({
    plain: cold(site(PAGES), PAGES),
    full: cold(withFeatures(site(PAGES)), PAGES),
    plainMany: cold(site(10 * PAGES), 10 * PAGES),
    fullMany: cold(withFeatures(site(10 * PAGES)), 10 * PAGES),
  });

  report(`Cold build, ${many}`, 's', seconds(plainMany), few, seconds(plain), { atMost: 11 });
  report('Its peak memory', 'MB', megabytes(plainMany), 'The limit', [2000], { atMost: 1 });
  report('With the default theme, navigation, tags and search', 's', seconds(full), 'Plain', seconds(plain), {
    atMost: 2.5,
  });
  report(`The same, ${many}`, 's', seconds(fullMany), few, seconds(full), { atMost: 11 });
}
