import { setFlagsFromString } from 'node:v8';
import { build } from '../../build/build.ts';
import type { Plan } from '../../build/plan.ts';
import { importHint } from '../../import/generators.ts';
import type { Traits } from '../../render/output/manifest.ts';
import { progressLine, terminalLog } from '../terminal.ts';
import { printSummary, problemsAsJson } from './summary.ts';

const MOST_NAMED = 10;

const NEEDS: Record<string, (traits: Traits) => boolean> = {
  'to take posts': ({ status, holes }) => status === 'static' && holes.length > 0,
  'to fill live blocks': ({ status }) => status === 'mixed',
  'to be shown at all': ({ status }) => status === 'dynamic',
};

/** What a host has to provide beyond serving files. */
function notesForHost({ outputs, state, code, site }: Plan): string[] {
  const runtime = site.settings.runtime ? `the runtime at ${site.settings.runtime}` : 'the runtime ("precast serve")';
  const notes = Object.entries(NEEDS).flatMap(([purpose, needs]) => {
    const keys = new Set(Object.entries(state.traits).flatMap(([key, traits]) => (needs(traits) ? key : [])));
    const paths = outputs.filter(({ traits }) => keys.has(traits)).map(({ path }) => path);
    const more = paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more ("precast routes" lists all)` : '';
    return paths.length > 0 ? `Need ${runtime} ${purpose}: ${paths.slice(0, MOST_NAMED).join(', ')}${more}` : [];
  });
  const withMiddleware = new Set(site.middleware.map(({ plugin }) => plugin.handle));
  if (withMiddleware.size > 0)
    notes.push(`Need ${runtime} to run the middleware of: ${[...withMiddleware].join(', ')}`);
  if (!code?.externals.length) return notes;
  return [...notes, `Not bundled, so run this on the host: npm install ${code.externals.join(' ')}`];
}

/**
 * Node 20 optimises code so eagerly that a fifth of a large build's work is compiling, on the cores that its threads
 * need, and lets a heap grow to four times what is in use. Later versions have other flags, and are left as they are.
 */
function tuneEngine(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  for (const flag of ['--no-turbo-inlining', '--interrupt-budget=1500000', '--heap-growing-percent=100'])
    setFlagsFromString(flag);
}

export async function buildCommand({
  json,
  strict,
  force,
  drafts,
  sourceMaps,
}: Record<string, boolean | undefined>): Promise<void> {
  tuneEngine();
  const hint = importHint(process.cwd());
  if (hint) console.error(hint);
  const { summary, plan } = await build({
    root: process.cwd(),
    strict,
    force,
    drafts,
    sourceMaps,
    log: terminalLog,
    progress: progressLine(),
  });
  if (json) return console.log(JSON.stringify({ ...summary, warnings: problemsAsJson(summary.warnings) }));
  printSummary(summary, performance.now() / 1000);
  for (const note of notesForHost(plan)) console.log(note);
  if (plan.due) console.log(`Build again at ${summary.nextBuildAt}, when ${plan.due.cause}.`);
}
