import type { Report } from '../../diagnostics/problem.ts';
import { lineOfKey, readTextFile } from '../../formats/data/read-data.ts';
import { plural } from '../../formats/plural.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Project } from '../../render/site/project.ts';

/** One warning for each key that only seems to hide its pages, since the author may have meant something else. */
export function warnOfHeldPages({ root }: Project, entries: PageEntry[], report: Report): void {
  const held = entries.filter(({ heldBy }) => heldBy !== undefined);
  for (const key of new Set(held.map(({ heldBy = '' }) => heldBy))) {
    const pages = held.filter(({ heldBy }) => heldBy === key);
    const file = pages[0]?.file;
    const line = file === undefined ? undefined : lineOfKey(readTextFile(root, file), [key]);
    const what =
      pages.length === 1 ? 'this page, so it is a draft' : `${plural(pages.length, 'page')}, so they are drafts`;
    const remedy = `Write "draft: true" or "access" in its place, or declare "${key}" as an attribute key to publish.`;
    report.warn({ file: file ?? pages[0]?.origin, line }, `"${key}" seems meant to hide ${what}. ${remedy}`);
  }
}
