import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { alternate, report, timed } from '../measure.js';
import { clear, corpusSite, PRECAST } from '../sites.js';

const PAGES = Number(process.env.BENCH_PAGES ?? 10_000);

export default async function search(scratch) {
  const [indexed, plain] = [0, 1].map(() => corpusSite(scratch, 'precast', PAGES));
  appendFileSync(join(indexed, 'config/site.yaml'), '  search: true\n');
  const build = (root) => timed(root, process.execPath, PRECAST, 'build').seconds;
  const builds = {
    'Cold build': (root) => clear(scratch, root, '.precast', 'dist'),
    'Build after one edit': (root, round) =>
      appendFileSync(join(root, 'content/section-1/post-1.md'), `\nEdit ${round}.\n`),
    'Build after no edit': () => {},
  };
  for (const [name, prepare] of Object.entries(builds)) {
    const measure = (root) => (round) => {
      prepare(root, round);
      return build(root);
    };
    const { on, off } = await alternate({ on: measure(indexed), off: measure(plain) });
    report(`${name} with search, ${PAGES.toLocaleString('en')} pages`, 's', on, 'Without search', off);
  }
}
