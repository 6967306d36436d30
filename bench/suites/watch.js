import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { fastestHugo, hugoBuilds } from '../hugo.js';
import { alternate, report, seconds } from '../measure.js';
import { corpusSite, PRECAST } from '../sites.js';

const PAGES = Number(process.env.BENCH_PAGES ?? 10_000);
/** Milliseconds in which an author looks at the page and types. */
const PAUSE = 3000;
const GIVE_UP = 60_000;

export default async function watch(scratch) {
  const [ours, theirs] = ['precast', 'hugo'].map((kind) => corpusSite(scratch, kind, PAGES));
  const child = spawn(process.execPath, [PRECAST, 'build', '--watch', '--json'], {
    cwd: ours,
    stdio: ['ignore', 'pipe', 2],
  });
  const summaries = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  async function expectBuild(check) {
    const { value } = await summaries.next();
    if (!check(JSON.parse(value ?? '{}'))) throw new Error(`The build did other work than it should: ${value}`);
  }

  /** Gives the seconds from a save until the page's file holds the edit, and until the whole build has ended. */
  async function edit(round) {
    const [post, text] = [`section-1/post-1`, `Edit ${round}.`];
    // What Hugo has just written must not still be on its way to the disk.
    execFileSync('sync');
    await setTimeout(PAUSE);
    const saved = performance.now();
    appendFileSync(join(ours, `content/${post}.md`), `\n${text}\n`);
    while (!readFileSync(join(ours, `dist/public/${post}/index.html`), 'utf8').includes(text)) {
      if (performance.now() - saved > GIVE_UP) throw new Error('The edit never reached dist/.');
      await setTimeout(2);
    }
    const page = (performance.now() - saved) / 1000;
    await expectBuild(({ rendered }) => rendered >= 1 && rendered <= 2);
    return { page, whole: (performance.now() - saved) / 1000 };
  }

  try {
    await expectBuild(({ rendered }) => rendered >= PAGES);
    const samples = await alternate({ ...hugoBuilds(scratch, theirs), edits: edit });
    const [name, hugo] = fastestHugo(samples);
    const [page, whole] = ['page', 'whole'].map((part) => samples.edits.map((each) => each[part]));
    report('build --watch: save to page in dist/', 's', page, name, seconds(hugo), { atMost: 0.05 });
    report('To the end of that build', 's', whole, name, seconds(hugo));
  } finally {
    if (child.kill()) await once(child, 'exit');
  }
}
