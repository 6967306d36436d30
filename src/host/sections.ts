import type { SectionDefinition } from '../api/sections.ts';
import { normalisePath } from '../content/paths.ts';
import type { Report } from '../diagnostics/problem.ts';
import { describePlugin, type Plugin } from './plugins.ts';
import type { Route } from './routes.ts';

export interface Section {
  /** Ends in `/`. */
  path: string;
  plugin: Plugin;
  definition: SectionDefinition;
  formContext: string | undefined;
}

/**
 * Any plugin may put pages at this path, and count on their being protected and on this context for their forms. So
 * without a section there they are left out, and whichever plugin has that section need not name the context.
 */
const RESERVED = { path: '/dashboard/', formContext: 'dashboard' };

const isWithin = (path: string, folder: string): boolean => `${path}/`.startsWith(folder);

export function sectionAt(sections: Section[], path: string): Section | undefined {
  return sections.find((section) => isWithin(path, section.path));
}

export function isUngoverned(sections: Section[], path: string): boolean {
  return isWithin(path, RESERVED.path) && !sectionAt(sections, path);
}

export function collectSections(plugins: Plugin[], report: Report): Section[] {
  const sections: Section[] = [];
  for (const plugin of plugins) {
    for (const [written, definition] of Object.entries(plugin.definition.sections ?? {})) {
      const path = /^\/[^:*?]+$/.test(written) ? normalisePath(written) : undefined;
      const rival = path && sections.find((other) => isWithin(path, other.path) || isWithin(other.path, path));
      if (!path || path === '/') {
        const remedy = 'Write a path within the site, such as "/staff".';
        report.error(plugin, `plugin "${plugin.handle}" cannot have a section at "${written}". ${remedy}`);
      } else if (rival) {
        const both = `${path} of ${describePlugin(plugin)} and ${rival.path} of ${describePlugin(rival.plugin)}`;
        report.error(plugin, `the sections ${both} overlap. Move one of them.`);
      } else {
        const formContext =
          definition.formContext ?? (isWithin(path, RESERVED.path) ? RESERVED.formContext : undefined);
        sections.push({ path, plugin, definition, formContext });
      }
    }
  }
  return sections;
}

/** A route in a section is never prebuilt, and takes no post from another site. */
export function governRoutes(sections: Section[], routes: Route[]): Route[] {
  return routes
    .filter(({ pattern }) => !isUngoverned(sections, pattern))
    .map((route) => (sectionAt(sections, route.pattern) ? { ...route, prebuild: false, crossSite: false } : route));
}
