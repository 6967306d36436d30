import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { importConcrete } from '../import/concrete/index.ts';
import { writeSite } from '../import/new-site.ts';
import { printWarnings } from './terminal.ts';

/** Writes a site into the current folder, from a Concrete CMS export. */
export async function importSite(
  source: string,
  file: string,
  options: { files?: string; force?: boolean },
): Promise<void> {
  if (source !== 'concrete') throw new SiteError(unknown('source', source, ['concrete']));
  const site = await importConcrete(file, options.files);
  writeSite(site, options.force === true);
  printWarnings(site.report.warnings);
  console.log(`${site.report.summary(site.next)}\nThe whole report is in ${site.report.folder}/report.md.`);
}
