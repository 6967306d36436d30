import type { Problem } from '../../diagnostics/problem.ts';
import { emit } from '../../render/context/context.ts';
import { Frame, Run, wholeSite } from '../../render/reads/frame.ts';
import type { Site } from '../../render/site/site.ts';

/** Runs the plugins' start hooks, once the site has its pages, and gives what went wrong. */
export async function startPlugins(site: Site): Promise<Problem[]> {
  const run = new Run(site, wholeSite());
  await emit(new Frame(run), 'start', { mode: 'build' });
  return run.errors;
}
