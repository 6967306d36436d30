import type { Report } from '../../diagnostics/problem.ts';
import type { Site } from '../../render/site/site.ts';
import { makeVariants } from '../publish/images.ts';
import type { WorkerPool } from '../threads/worker-pool.ts';
import type { Job } from './jobs.ts';
import { type Since, type Updated, updateRenderings } from './renderings.ts';

/** Renders what changed and makes its images, and then renders again the pages whose images turned out otherwise. */
export async function renderSite(
  site: Site,
  jobs: Job[],
  since: Since,
  workers: WorkerPool,
  report: Report,
): Promise<Updated> {
  let updated = await updateRenderings(site, jobs, since, workers, report);
  while (report.errors.length === 0 && (await makeVariants(site, updated, report))) {
    site.caches.forgetPages();
    workers.broadcast(() => ({ images: site.snapshot.images ?? {} }));
    const last = { ...since.last, ...updated, codeStamp: site.snapshot.codeStamp };
    const again = await updateRenderings(site, jobs, { last, samePages: true, clock: since.clock }, workers, report);
    updated = { ...again, rendered: Math.max(updated.rendered, again.rendered), changed: true };
  }
  return updated;
}
