import type { Report } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { describePlugin, type Plugin } from './plugins.ts';

/** A plugin's function, and the one that it took the place of. */
export interface Step<F> {
  owner: string;
  run: F;
  original?: Step<F>;
}

export function stepOver<F>(original: Step<F> | undefined, run: F | undefined, owner: string): Step<F> | undefined {
  return run ? { owner, run, original } : original;
}

/** One plugin's definition of a block, single page or page type. */
export interface Claim<Definition> {
  name: string;
  extends: string | undefined;
  plugin: Plugin;
  definition: Definition;
}

/**
 * Settles who has each name. A claim that extends its own name replaces the other plugin's; any other second claim is
 * an error. `make` builds a claim on top of what it extends.
 */
export function settleClaims<Definition, PrebuiltUrl>(
  what: string,
  claims: Claim<Definition>[],
  make: (claim: Claim<Definition>, parent: PrebuiltUrl | undefined) => PrebuiltUrl,
  report: Report,
): Map<string, PrebuiltUrl> {
  const names = new Set(claims.map((claim) => claim.name));
  const settled = new Map<string, PrebuiltUrl>();

  function settle(name: string, trail: string[]): PrebuiltUrl | undefined {
    if (settled.has(name)) return settled.get(name);
    const mine = claims.filter((claim) => claim.name === name);
    const fresh = mine.filter((claim) => claim.extends !== name);
    // A built-in gives way, so that a new one never breaks a site that had the name first.
    const sites = fresh.filter(({ plugin }) => plugin.kind !== 'builtin');
    const [first, ...rivals] = sites.length > 0 ? sites : fresh;
    const overrides = mine.filter((claim) => claim.extends === name);
    if (!first) {
      for (const { plugin } of overrides) {
        report.error(
          plugin,
          `plugin "${plugin.handle}" extends the ${what} "${name}", which no other plugin declares.`,
        );
      }
      return undefined;
    }
    for (const { plugin } of fresh.filter((claim) => sites.length > 0 && !sites.includes(claim))) {
      const both = `${describePlugin(first.plugin)} hides the ${what} "${name}" of the built-in "${plugin.handle}"`;
      report.warn(first.plugin, `${both}. Rename it, or give it extends: '${name}' to show that this is meant.`);
    }
    for (const { plugin } of rivals) {
      const both = `${describePlugin(first.plugin)} and ${describePlugin(plugin)}`;
      report.error(plugin, `${both} both claim the ${what} "${name}". Rename one, or give it extends: '${name}'.`);
    }

    let parent: PrebuiltUrl | undefined;
    if (first.extends !== undefined) {
      const who = `plugin "${first.plugin.handle}": the ${what} "${name}" extends`;
      if (!names.has(first.extends)) report.error(first.plugin, `${who} an ${unknown(what, first.extends, names)}`);
      else if (trail.includes(name)) report.error(first.plugin, `${who} itself, through "${first.extends}".`);
      else parent = settle(first.extends, [...trail, name]);
    }
    let made = make(first, parent);
    for (const [index, claim] of overrides.entries()) {
      const earlier = overrides[index - 1]?.plugin;
      if (earlier && !claim.plugin.definition.requires?.[earlier.handle]) {
        const both = `${describePlugin(earlier)} and ${describePlugin(claim.plugin)}`;
        report.error(
          claim.plugin,
          `${both} both extend the ${what} "${name}". Let the one that should win require the other.`,
        );
      }
      made = make(claim, made);
    }
    settled.set(name, made);
    return made;
  }

  for (const name of names) settle(name, []);
  return settled;
}

/** Every plugin's claims in one table of their definitions. */
export function claimsOf<Definition extends { extends?: string }>(
  plugins: Plugin[],
  table: (plugin: Plugin) => Record<string, Definition> | undefined,
  nameOf: (written: string, plugin: Plugin) => string = (written) => written,
): Claim<Definition>[] {
  return plugins.flatMap((plugin) =>
    Object.entries(table(plugin) ?? {}).map(([name, definition]) => ({
      name: nameOf(name, plugin),
      extends: definition.extends === undefined ? undefined : nameOf(definition.extends, plugin),
      plugin,
      definition,
    })),
  );
}
