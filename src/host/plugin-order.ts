import { createRequire } from 'node:module';
import type { PluginDefinition } from '../api/plugin.ts';
import type { Report } from '../diagnostics/problem.ts';
import { closest } from '../diagnostics/suggest.ts';
import { VERSION } from './installation.ts';

interface Requirer {
  handle: string;
  file: string;
  definition: Pick<PluginDefinition, 'version' | 'requires'>;
}

/** A release runs all that was written for an earlier one, so a plugin that asks for one of these has what it needs. */
const EARLIER_RELEASES = ['0.1.0'];

function satisfies(version: string, range: string): boolean {
  // Built-ins ask only for "*", so a site without plugins never loads semver.
  if (range === '*') return true;
  const check: typeof import('semver').satisfies = createRequire(import.meta.url)('semver/functions/satisfies.js');
  return check(version, range, { includePrerelease: true });
}

/** Each plugin after those it requires, and otherwise as given. `broken` ones are already reported. */
export function inLoadOrder<P extends Requirer>(plugins: Map<string, P>, broken: Set<string>, report: Report): P[] {
  const ordered = new Set<P>();

  function visit(plugin: P, trail: string[]): void {
    const { handle, definition } = plugin;
    if (ordered.has(plugin)) return;
    if (trail.includes(handle)) {
      const cycle = [...trail.slice(trail.indexOf(handle)), handle].join(' → ');
      report.error(plugin, `plugins require each other in a cycle: ${cycle}. Remove one of these from "requires".`);
      return;
    }
    for (const [name, range] of Object.entries(definition.requires ?? {})) {
      const required = plugins.get(name);
      const version = name === 'precast' ? VERSION : required?.definition.version;
      const versions = name === 'precast' ? [VERSION, ...EARLIER_RELEASES] : [version ?? ''];
      const needs = `plugin "${handle}" requires "${name}" ${range}`;
      if (version === undefined && !broken.has(name)) {
        const guess = closest(name, ['precast', ...plugins.keys()]);
        const remedy = guess ? `Did you mean "${guess}"?` : 'Install it, or turn it on in config/site.yaml.';
        report.error(plugin, `${needs}, which is missing or off. ${remedy}`);
      } else if (version !== undefined && !versions.some((each) => satisfies(each, range))) {
        report.error(plugin, `${needs}, but its version is ${version}. Update one of them.`);
      }
      if (required) visit(required, [...trail, handle]);
    }
    ordered.add(plugin);
  }

  for (const plugin of plugins.values()) visit(plugin, []);
  return [...ordered];
}
