import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { alternate, megabytes, report, seconds } from '../measure.js';
import { coldBuild, corpusSite } from '../sites.js';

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
  const cold = (root, pages) => () => coldBuild(scratch, root, pages);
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
