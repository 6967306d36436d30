import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { alternate, report, timed } from '../measure.js';
import { clear, corpusSite, PRECAST } from '../sites.js';

const PAGES = Number(process.env.BENCH_PAGES ?? 10_000);
const POST = 'section-1/post-1';
/** Milliseconds in which an author looks at the page and types. */
const PAUSE = 3000;

async function originOf(child) {
  for await (const line of createInterface({ input: child.stdout })) {
    const origin = /^Serving at (\S+)\//.exec(line)?.[1];
    if (origin) return origin;
  }
  throw new Error('precast dev did not start.');
}

async function checkPage(origin, text) {
  const response = await fetch(`${origin}/${POST}/`);
  if (!response.ok || !(await response.text()).includes(text)) throw new Error(`The page lacks "${text}".`);
}

/** One run of the dev server. As in a browser, the page is fetched again when the server says that it has changed. */
async function session(root, round) {
  const started = performance.now();
  const child = spawn(process.execPath, [PRECAST, 'dev', '--port', '0'], { cwd: root, stdio: ['ignore', 'pipe', 2] });
  try {
    const origin = await originOf(child);
    await checkPage(origin, '<h2');
    const start = (performance.now() - started) / 1000;

    const events = (await fetch(`${origin}/_precast/dev/events`)).body.getReader();
    await events.read();
    await setTimeout(PAUSE);
    const saved = performance.now();
    appendFileSync(join(root, `content/${POST}.md`), `\nEdit ${round}.\n`);
    await events.read();
    await checkPage(origin, `Edit ${round}.`);
    return { start, save: (performance.now() - saved) / 1000 };
  } finally {
    if (child.kill()) await once(child, 'exit');
  }
}

export default async function dev(scratch) {
  const [ours, theirs] = ['precast', 'hugo'].map((kind) => corpusSite(scratch, kind, PAGES));
  const { hugo, sessions } = await alternate({
    hugo() {
      clear(scratch, theirs, 'public', 'resources');
      return timed(theirs, 'hugo', '--quiet').seconds;
    },
    sessions(round) {
      clear(scratch, ours, '.precast');
      return session(ours, round);
    },
  });
  const [starts, saves] = ['start', 'save'].map((name) => sessions.map((each) => each[name]));
  report('Dev: start to first page', 's', starts, "Hugo's cold build", hugo, { atMost: 0.3 });
  report('Dev: save to fresh page', 's', saves, "Hugo's cold build", hugo, { atMost: 0.03 });
}
