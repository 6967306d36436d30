import { isTimezone } from '../../formats/dates.ts';
import { readSettings } from '../reading/front-matter.ts';
import { pathOf } from '../reading/old-folder.ts';
import type { Reading, Values } from '../reading/old-site.ts';
import { globOf, listOf, merged, recordOf, textOf, textsOf, withOverrides } from '../reading/values.ts';

const ALWAYS_EXCLUDED = 'gemfiles Gemfile vendor/bundle/ vendor/cache/ vendor/gems/ vendor/ruby/'.split(' ');
/** GitHub Pages switches these on for every site. */
const GITHUB_PLUGINS = ['jekyll-optional-front-matter', 'jekyll-readme-index'];

export interface JekyllConfig {
  file: string;
  settings: Values;
  /** The folder of the site's sources, and of its collections within that. */
  source: string;
  collectionsFolder: string;
  dataFolder: string;
  includesFolder: string;
  base: string;
  timezone: string | undefined;
  collections: Record<string, Values>;
  plugins: Set<string>;
  /** Whether Jekyll reads a file. `inner` is the part of its path in which a leading `_` or `.` hides it. */
  isRead(path: string, inner: string): boolean;
  defaultsOf(path: string, type: string): Values;
}

/** A pattern is a prefix of the path, or a glob whose `*` also takes slashes. */
function matcherOf(patterns: string[]): (path: string) => boolean {
  const globs = patterns.map((pattern) => globOf(pattern.replace(/(?<!\*)\*(?!\*)/g, '**')));
  const prefixes = patterns.map((pattern) => pattern.replace(/^\.?\//, '')).filter(Boolean);
  return (path) => prefixes.some((prefix) => path.startsWith(prefix)) || globs.some((glob) => glob.test(path));
}

/** The longest path wins, then a scope that names a type, then the later one. */
function defaultsReader(settings: Values, collectionsFolder: string): JekyllConfig['defaultsOf'] {
  const sets = listOf(settings.defaults).map((set) => {
    const scope = recordOf(recordOf(set).scope);
    const path = pathOf(textOf(scope.path) ?? '').replace(collectionsFolder && `${collectionsFolder}/`, '');
    const type = textOf(scope.type)?.replace(/^(page|post|draft)$/, '$1s');
    return { path, glob: globOf(path), type, values: recordOf(recordOf(set).values) };
  });
  sets.sort((a, b) => a.path.length - b.path.length || Number(!!a.type) - Number(!!b.type));
  return (path, type) =>
    sets
      .filter((set) => (set.type ?? type) === type && (path.startsWith(set.path) || set.glob.test(path)))
      .reduce((all, { values }) => merged(all, values), {});
}

function pluginsOf(settings: Values, { folder }: Reading): Set<string> {
  const gemfile = folder.read('Gemfile').replace(/#.*/g, '');
  const inGemfile: string[] = gemfile.match(/(?<=\bgem\s+["'])[\w-]+/g) ?? [];
  const isOnGitHub = !folder.has('Gemfile') || inGemfile.includes('github-pages');
  return new Set([...textsOf(settings.plugins ?? settings.gems), ...inGemfile, ...(isOnGitHub ? GITHUB_PLUGINS : [])]);
}

export function readConfig(reading: Reading): JekyllConfig {
  const file =
    ['_config.yml', '_config.yaml', '_config.toml'].find((name) => reading.folder.has(name)) ?? '_config.yml';
  const settings = withOverrides(readSettings(file, reading), reading.overrides);
  const collectionsFolder = pathOf(textOf(settings.collections_dir) ?? '');
  const declared = Array.isArray(settings.collections)
    ? textsOf(settings.collections).map((label) => [label, {}] as const)
    : Object.entries(recordOf(settings.collections)).map(([label, value]) => [label, recordOf(value)] as const);
  const included = textsOf(settings.include ?? '.htaccess');
  const isIncluded = matcherOf(included);
  const excluded = [...textsOf(settings.exclude), ...ALWAYS_EXCLUDED, textOf(settings.destination) ?? '_site'];
  const isExcluded = matcherOf(excluded.filter((pattern) => !included.includes(pattern)));
  const isSpecial = (name: string): boolean => /^[._#~]|~$/.test(name) && !isIncluded(name);
  const source = pathOf(textOf(settings.source) ?? '');
  const timezone = textOf(settings.timezone);
  return {
    file,
    settings,
    source,
    collectionsFolder,
    dataFolder: pathOf(source, textOf(settings.data_dir) ?? '_data'),
    includesFolder: pathOf(source, textOf(settings.includes_dir) ?? '_includes'),
    base: `/${pathOf(textOf(settings.baseurl)?.replace(/^\w+:\/\/[^/]*/, '') ?? '')}`.replace(/\/$/, ''),
    timezone: timezone && isTimezone(timezone) ? timezone : undefined,
    collections: { posts: {}, ...Object.fromEntries(declared) },
    plugins: pluginsOf(settings, reading),
    isRead: (path, inner) =>
      included.includes(path) || (!isExcluded(path) && (isIncluded(path) || !inner.split('/').some(isSpecial))),
    defaultsOf: defaultsReader(settings, collectionsFolder),
  };
}
