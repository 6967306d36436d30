import { posix } from 'node:path';
import { entryOf } from '../build/sources/entry.ts';
import { parseInputsOf } from '../build/sources/sources.ts';
import { readContentFile } from '../build/steps/read-page.ts';
import type { Body } from '../content/page-meta.ts';
import type { Report } from '../diagnostics/problem.ts';
import { decodeText } from '../formats/text.ts';
import type { PageEntry } from '../render/pages/page-index.ts';
import type { Site } from '../render/site/site.ts';
import type { SourceAccess } from './source-access.ts';

/** The text as a build would read it from a file. */
export const asSaved = (text: string): string => decodeText(Buffer.from(text));

/** The page that a file would be with this text. Undefined if its front matter has a mistake. */
export function readProposedPage(
  site: Site,
  access: SourceAccess,
  file: string,
  text: string,
  report: Report,
): { entry: PageEntry; body(): Body } | undefined {
  const above = access.outline.defaults.filter((each) => file.startsWith(`${posix.dirname(each)}/`));
  const { defaults } = parseInputsOf(site, above, report)(posix.dirname(file));
  const page = report.attempt({ file }, () => readContentFile(site, file, asSaved(text), defaults, report));
  if (!page || page.meta.faulty) return undefined;
  const entry = entryOf(page.meta);
  return { entry: access.with(entry).settle(entry), body: page.body };
}
