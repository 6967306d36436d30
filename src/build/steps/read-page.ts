import type { Defaults, PageOptions } from '../../content/page-source.ts';
import { readPage } from '../../content/page-source.ts';
import type { Report } from '../../diagnostics/problem.ts';
import type { Project } from '../../render/site/project.ts';
import type { Registry } from '../../render/site/registry.ts';
import { storedAttributes } from '../sources/entry.ts';

/** Reads one content file. Undefined if its front matter is wrong. The body is compiled when first asked for. */
export function readContentFile(
  site: Project & Registry,
  file: string,
  text: string,
  defaults: Defaults[],
  report: Report,
): ReturnType<typeof readPage> {
  const options: PageOptions = {
    defaults,
    timezone: site.settings.timezone,
    attributes: (written, placeOf) => storedAttributes(site, written, placeOf, report),
  };
  return readPage(file, text, options, report);
}
