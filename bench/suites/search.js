import { appendFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { alternate, report, seconds } from '../measure.js';
import { buildSite, coldBuild, corpusSite } from '../sites.js';

const PAGES = 10_000;

function buildsOf(scratch, root, name) {
  const post = readdirSync(join(root, 'content'), { recursive: true }).findLast((file) => file.endsWith('.md'));
  return {
    [`${name} cold`]: () => coldBuild(scratch, root, PAGES),
    [`${name} after one edit`](round) {
      appendFileSync(join(root, 'content', post), `\nEdit ${round}.\n`);
      return buildSite(root, ({ rendered }) => rendered >= 1 && rendered <= 2);
    },
    [`${name} after no edit`]: () => buildSite(root, ({ written }) => written === 0),
  };
}

export default async function search(scratch) {
  const [plain, indexed] = [0, 1].map(() => corpusSite(scratch, 'precast', PAGES));
  writeFileSync(join(indexed, 'config/search.yaml'), 'static: true\n');
  const samples = await alternate({ ...buildsOf(scratch, plain, 'plain'), ...buildsOf(scratch, indexed, 'indexed') });
  for (const build of ['cold', 'after one edit', 'after no edit']) {
    const [ours, without] = [samples[`indexed ${build}`], samples[`plain ${build}`]].map(seconds);
    report(`Search with no server, 10,000 pages: ${build}`, 's', ours, 'Without search', without);
  }
}
