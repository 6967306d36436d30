import type { BuildReport, ProposedFiles } from '../api/builder.ts';
import { SiteError, tidy } from '../diagnostics/problem.ts';
import { withProposed } from '../formats/files/proposed.ts';
import { type BuildOptions, withPlan } from './build.ts';

/** Plans the build that these files would lead to, and writes neither them nor it. */
export async function checkProposal(options: BuildOptions, proposed: ProposedFiles): Promise<BuildReport> {
  try {
    return await withProposed(options.root, proposed, () =>
      withPlan({ ...options, proposed }, ({ warnings }) => ({ errors: [], warnings })),
    );
  } catch (error) {
    if (error instanceof SiteError) return { errors: tidy(error.problems), warnings: [] };
    throw error;
  }
}
