import type { SinglePageDefinition } from '../../api/controller.ts';
import { normalisePath } from '../../content/paths.ts';
import type { Report } from '../../diagnostics/problem.ts';
import { type Claim, claimsOf, settleClaims } from '../../host/claims.ts';
import { resolveSinglePage, type SinglePage } from '../../host/controllers.ts';
import { singlePageShape } from '../../host/plugin-shape.ts';
import { describePlugin, type Plugin } from '../../host/plugins.ts';
import { isFixed, type Route } from '../../host/routes.ts';
import { isUngoverned, type Section, sectionAt } from '../../host/sections.ts';
import type { Templates } from '../templates/templates.ts';

/** Templates under `pages/` with front matter. Where a plugin declares the page too, the front matter adds to that. */
function templateClaims(
  templates: Templates,
  theme: string,
  declared: Set<string>,
  report: Report,
): Claim<SinglePageDefinition>[] {
  return templates.namesIn(theme, 'pages/').flatMap((name) => {
    const template = templates.named(theme, `pages/${name}`).template;
    if (!template?.page) return [];
    const { file, page: definition, plugin: handle = theme } = template;
    const errors = report.errors.length;
    singlePageShape(definition, '', (message) => report.error({ file, line: 1 }, `front matter: ${message}`));
    if (report.errors.length > errors) return [];
    const path = name === 'index' ? '/' : (normalisePath(name) ?? '/');
    const plugin: Plugin = { handle, name: handle, kind: 'folder', file, definition: { handle, version: '0.0.0' } };
    return { name: path, extends: declared.has(path) ? path : undefined, plugin, definition };
  });
}

/** Nothing of a page in a section is prebuilt, so none of its code runs before the section's guard. */
function governed(page: SinglePage): SinglePage {
  const actions = new Map([...page.actions].map(([name, action]) => [name, { ...action, paths: undefined }]));
  return { ...page, actions, definition: { ...page.definition, cache: false, translated: false } };
}

export function collectSinglePages(
  plugins: Plugin[],
  sections: Section[],
  templates: Templates,
  theme: string,
  report: Report,
): Map<string, SinglePage> {
  const pathOf = (written: string, plugin: Plugin): string => {
    const path = written.startsWith('/') && !/[:*?]/.test(written) ? normalisePath(written) : undefined;
    if (path) return path;
    const remedy = 'Write a path within the site, such as "/peaks". Parameters belong to its actions.';
    report.error(plugin, `plugin "${plugin.handle}" cannot have a single page at "${written}". ${remedy}`);
    return `/${plugin.handle}/`;
  };
  const claims = claimsOf(plugins, ({ definition }) => definition.singlePages, pathOf);
  claims.push(...templateClaims(templates, theme, new Set(claims.map(({ name }) => name)), report));
  const present = claims.filter(({ name }) => !isUngoverned(sections, name));
  const pages = settleClaims('single page', present, resolveSinglePage, report);
  for (const [path, page] of pages) if (sectionAt(sections, path)) pages.set(path, governed(page));
  return pages;
}

/** A fixed route at the very URL of a single page or one of its actions, for the same method. */
export function reportSharedUrls(singlePages: Map<string, SinglePage>, routes: Route[], report: Report): void {
  for (const { path, actions, plugin } of singlePages.values()) {
    for (const { pattern, methods } of actions.values()) {
      const url = [path.slice(0, -1), ...pattern.filter((segment) => !segment.endsWith('?'))].join('/') || '/';
      const rival = routes.find(
        (route) =>
          isFixed(route) && route.pattern === url && (route.method === 'ALL' || methods.includes(route.method)),
      );
      if (!rival) continue;
      const both = `a single page of ${describePlugin(plugin)} and a route of ${describePlugin(rival.plugin)}`;
      report.error(rival.plugin, `${both} both claim ${url}. Change one of the paths.`);
    }
  }
}
