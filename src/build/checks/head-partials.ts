import type { Report } from '../../diagnostics/problem.ts';
import type { Project } from '../../render/site/project.ts';

/** One template hides another of its name, so of two plugins that add tags in this way only one is heard. */
export function checkHeadPartials({ snapshot }: Project, report: Report): void {
  const files = Object.entries(snapshot.layers).flatMap(([id, { templates }]) =>
    /^plugin:[^:]+$/.test(id) ? (templates['partials/head']?.file ?? []) : [],
  );
  const [file, ...others] = files;
  if (others.length === 0) return;
  const remedy = 'Move the tags to "head" in each plugin\'s definition, and all are printed.';
  report.warn({ file, line: 1 }, `only one of this and ${others.join(' and ')} is printed. ${remedy}`);
}
