import type { Report } from '../../diagnostics/problem.ts';
import { checkSkippedFiles } from '../checks/skipped-files.ts';
import type { ContentFiles } from '../sources/content-files.ts';
import { readImages } from '../sources/read-images.ts';
import type { ReadOptions, SiteSources } from '../sources/read-site.ts';
import { readSite } from '../sources/read-site.ts';

/** Reads all of a site but its pages, and measures its images. */
export async function readProject(
  root: string,
  content: ContentFiles,
  report: Report,
  options: ReadOptions,
): Promise<SiteSources> {
  const sources = await readSite(root, content, report, options);
  checkSkippedFiles(root, content, report);
  sources.snapshot.images = await readImages(root, content.others);
  return sources;
}
