import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { alternate, megabytes, report, seconds, timed } from '../measure.js';
import { clear, corpusSite, PRECAST } from '../sites.js';

const PAGES = 10_000;

export default async function build(scratch) {
  const [ours, theirs] = ['precast', 'hugo'].map((kind) => corpusSite(scratch, kind, PAGES));
  const precast = (check) => {
    const run = timed(ours, process.execPath, PRECAST, 'build', '--json');
    if (!check(JSON.parse(run.stdout))) throw new Error(`The build did other work than it should: ${run.stdout}`);
    return run;
  };
  const { hugo, cold, edited, unchanged } = await alternate({
    hugo() {
      clear(scratch, theirs, 'public', 'resources');
      return timed(theirs, 'hugo', '--quiet');
    },
    cold() {
      clear(scratch, ours, '.precast', 'dist');
      return precast(({ rendered }) => rendered > PAGES);
    },
    edited(round) {
      appendFileSync(join(ours, 'content/section-1/post-1.md'), `\nEdit ${round}.\n`);
      return precast(({ rendered }) => rendered >= 1 && rendered <= 2);
    },
    unchanged: () => precast(({ rendered }) => rendered === 0),
  });

  report('Cold build, 10,000 pages', 's', seconds(cold), 'Hugo', seconds(hugo), { atMost: 0.6 });
  report('Its peak memory', 'MB', megabytes(cold), 'Hugo', megabytes(hugo), { atMost: 0.5 });
  report('Build after one body edit', 's', seconds(edited), 'Hugo', seconds(hugo), { atMost: 0.15 });
  report('Build after no edit', 's', seconds(unchanged), 'Hugo', seconds(hugo), { atMost: 0.15 });
}
