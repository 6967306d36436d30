import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { fastestHugo, hugoBuilds } from '../hugo.js';
import { alternate, megabytes, report, seconds } from '../measure.js';
import { buildSite, coldBuild, corpusSite } from '../sites.js';

const PAGES = 10_000;

export default async function build(scratch) {
  const [ours, theirs] = ['precast', 'hugo'].map((kind) => corpusSite(scratch, kind, PAGES));
  const samples = await alternate({
    ...hugoBuilds(scratch, theirs),
    cold: () => coldBuild(scratch, ours, PAGES),
    edited(round) {
      appendFileSync(join(ours, 'content/section-1/post-1.md'), `\nEdit ${round}.\n`);
      return buildSite(ours, ({ rendered }) => rendered >= 1 && rendered <= 2);
    },
    unchanged: () => buildSite(ours, ({ rendered }) => rendered === 0),
  });

  const { cold, edited, unchanged } = samples;
  const [name, hugo] = fastestHugo(samples);
  report('Cold build, 10,000 pages', 's', seconds(cold), name, seconds(hugo), { atMost: 0.55 });
  report('Its peak memory', 'MB', megabytes(cold), name, megabytes(hugo), { atMost: 0.5 });
  report('Build after one body edit', 's', seconds(edited), name, seconds(hugo), { atMost: 0.12 });
  report('Build after no edit', 's', seconds(unchanged), name, seconds(hugo), { atMost: 0.12 });
}
