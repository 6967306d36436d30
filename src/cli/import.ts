import { appendFileSync, existsSync } from 'node:fs';
import { withPlan } from '../build/build.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { own } from '../formats/json.ts';
import { plural } from '../formats/plural.ts';
import { importConcrete } from '../import/concrete/index.ts';
import { GENERATORS } from '../import/generators.ts';
import { importFolder } from '../import/import-folder.ts';
import { reportFolderOf, writeSite } from '../import/new-site.ts';
import { missingUrls, type OldUrls, readOldUrls } from '../import/old-urls.ts';
import { printWarnings, progressLine, terminalLog } from './terminal.ts';

interface Flags {
  files?: string;
  force?: boolean;
  check?: string;
  set?: string[];
  within?: string;
}

/** Compares the old site's URLs with those that a build of this folder would have. */
async function compareUrls(old: OldUrls): Promise<{ text: string; isWhole: boolean }> {
  const options = { root: process.cwd(), log: terminalLog, progress: progressLine() };
  const missing = await withPlan(options, ({ plan }) => missingUrls(old, plan));
  const count = `The new site has ${old.paths.length - missing.length} of ${plural(old.paths.length, 'old URL')}.`;
  const list = missing.length > 0 ? ` It lacks these:\n\n${missing.map((path) => `- ${path}`).join('\n')}` : '';
  return { text: `## Old URLs\n\n${count}${list}\n`, isWhole: missing.length === 0 };
}

/** Writes a site into the current folder, from another system's. */
export async function importSite(
  source: string,
  from: string,
  { files, force, check, set = [], within }: Flags,
): Promise<void> {
  const generator = own(GENERATORS, source);
  if (!generator && source !== 'concrete')
    throw new SiteError(unknown('source', source, ['concrete', ...Object.keys(GENERATORS)]));
  if (generator ? files !== undefined : set.length > 0 || within !== undefined)
    throw new SiteError(
      `an import from ${source} takes no ${generator ? '--files' : '--set or --within'}. Leave it out.`,
    );
  const oldUrls = check === undefined ? undefined : readOldUrls(check);
  const reportFile = `${reportFolderOf(source)}/report.md`;

  if (oldUrls && !force && existsSync(reportFile)) {
    const { text, isWhole } = await compareUrls(oldUrls);
    console.log(`The site is already here, so it is only checked.\n\n${text}`);
    if (!isWhole) throw new SiteError('some old URLs lead nowhere. Add each to the "aliases" of a page.');
    return;
  }

  const site = await (generator ? importFolder(generator, from, { set, within }) : importConcrete(from, files));
  writeSite(site, force === true);
  printWarnings(site.report.warnings);
  console.log(site.report.summary(site.next));
  if (oldUrls) {
    const { text } = await compareUrls(oldUrls);
    appendFileSync(reportFile, `\n${text}`);
    console.log(text);
  }
  console.log(`The whole report is in ${reportFile}.`);
}
