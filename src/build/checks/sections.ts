import type { Report } from '../../diagnostics/problem.ts';
import { sectionAt } from '../../host/sections.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Registry } from '../../render/site/registry.ts';

/** Any other kind of page in a section would be prebuilt, and so be public on a static host. */
export function checkSections({ sections, plugins }: Registry, entries: PageEntry[], report: Report): void {
  if (sections.length === 0) return;
  for (const { path, kind, file, owner } of entries) {
    const section = kind === 'single' ? undefined : sectionAt(sections, path);
    if (!section) continue;
    report.error(
      file ? { file, line: 1 } : (plugins.find(({ handle }) => handle === owner) ?? {}),
      `${path} is within ${section.path}, which plugin "${section.plugin.handle}" keeps for single pages. Give this page another URL.`,
    );
  }
}
