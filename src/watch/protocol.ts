import type { BuildReport, ProposedFiles } from '../api/builder.ts';
import type { BuildOptions } from '../build/build.ts';
import type { BuildSummary } from '../build/summary.ts';
import type { PageEntry } from '../render/pages/page-index.ts';

export type BuildFlags = Pick<BuildOptions, 'strict' | 'force' | 'drafts' | 'sourceMaps'>;

export interface BuildResult extends BuildReport {
  /** Undefined if the build failed. */
  summary?: Omit<BuildSummary, 'warnings'>;
  /** Names what `dist/` now holds. */
  id?: string;
  /** Why another build is due at the summary's `nextBuildAt`. */
  dueTo?: string;
}

/** The content pages, published or not, and the `_defaults` files: all that decides who may see a file. */
export interface Outline {
  entries: PageEntry[];
  defaults: string[];
}

/** What the builder's process can be asked, one thing at a time. Arguments and answers are plain JSON. */
export interface BuilderTasks {
  build(flags: BuildFlags): Promise<BuildResult>;
  check(proposal: { flags: BuildFlags; files: ProposedFiles }): Promise<BuildReport>;
  /** As of the last build that came as far as reading the pages. */
  outline(nothing: null): Promise<Outline | undefined>;
}

export interface ToBuilder {
  task: keyof BuilderTasks;
  input: unknown;
}

/** A log line is JSON already. `working` is a sign of life. */
export type FromBuilder = { done: true; answer?: unknown } | { log: string } | { working: true };
