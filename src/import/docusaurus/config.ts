import { isPlainObject, type Json } from '../../formats/json.ts';
import type { Reading, Values } from '../reading/old-site.ts';
import { listOf, merged, recordOf, textOf, valueAt, withOverrides } from '../reading/values.ts';
import { exportOf, UNKNOWN } from './static-value.ts';

/** One instance of the docs, blog or pages plugin. */
export interface Section {
  kind: 'docs' | 'blog' | 'pages';
  id: string | undefined;
  options: Values;
}

export interface DocusaurusConfig {
  file: string;
  settings: Values;
  sections: Section[];
  redirects: Values[];
  hasMath: boolean;
}

const KINDS = ['docs', 'blog', 'pages'] as const;
/** The settings that an import reads. */
const READ =
  /^(?:url|baseUrl|title|trailingSlash|staticDirectories|presets|i18n(?:\.defaultLocale|\.locales)?|(?:docs|blog|pages)(?:-[^.]+)?(?:\.(?:path|routeBasePath|sidebarPath|lastVersion|includeCurrentVersion|onlyIncludeVersions|exclude|numberPrefixParser|versions(?:\..+\.path)?))?)$/;

/** A plugin or preset is a name, or a name and its options. */
function instancesOf(list: Json | undefined, name: RegExp): Values[] {
  const pairs = (Array.isArray(list) ? list : []).map((item) => (Array.isArray(item) ? item : [item]));
  return pairs.filter(([written]) => name.test(textOf(written) ?? '')).map(([, options]) => recordOf(options));
}

/** Leaves out what only running the config would give, and calls `found` with its path. */
function known(values: Values, found: (path: string) => void, above = ''): Values {
  const entries = Object.entries(values).flatMap(([key, value]) => {
    const isUnknown = value === UNKNOWN || (Array.isArray(value) && value.includes(UNKNOWN));
    if (isUnknown) found(above + key);
    if (value === UNKNOWN) return [];
    if (Array.isArray(value)) return [[key, value.filter((item) => item !== UNKNOWN)]];
    return [[key, isPlainObject(value) ? known(recordOf(value), found, `${above}${key}.`) : value]];
  });
  return Object.fromEntries(entries);
}

export function readConfig({ folder, report, overrides }: Reading): DocusaurusConfig {
  const file = folder.below('').find((name) => /^docusaurus\.config\.[cm]?[jt]s$/.test(name)) ?? '';
  const exported = exportOf(file, folder);
  if (!isPlainObject(exported))
    report.task(
      { file },
      'Only running the config would give its settings, so all take their defaults. Give any as --set key=value',
    );
  const { plugins, ...written } = recordOf(exported);

  // Each section gets a key of its own, by which a flag can name it: `docs`, `blog`, or `docs-api` for one with an id.
  const [preset = {}] = instancesOf(written.presets, /classic/);
  const inPreset = Object.fromEntries(KINDS.map((kind) => [kind, preset[kind] ?? {}]));
  const asPlugins = KINDS.flatMap((kind) =>
    instancesOf(plugins, new RegExp(`content-${kind}$`)).map((options) => [
      options.id && options.id !== 'default' ? `${kind}-${options.id}` : kind,
      options,
    ]),
  );
  const all = withOverrides(merged(written, { ...inPreset, ...Object.fromEntries(asPlugins) }), overrides);
  const settings = known(all, (path) => {
    if (READ.test(path))
      report.task(
        { file },
        `Only running the config would give "${path}", so it takes its default. Give it as --set ${path}=…`,
      );
  });
  const sections = Object.keys(all).flatMap((key): Section[] => {
    const kind = KINDS.find((each) => key === each || key.startsWith(`${each}-`));
    return kind && all[key] !== false
      ? [{ kind, id: key.slice(kind.length + 1) || undefined, options: recordOf(settings[key]) }]
      : [];
  });

  const redirecting = instancesOf(plugins, /client-redirects$/);
  if (redirecting.some((options) => options.createRedirects || listOf(options.redirects).includes(UNKNOWN)))
    report.task({ file }, 'Redirects that code makes are left out. Add them to their pages as "aliases".');
  const redirects = redirecting.flatMap((options) =>
    listOf(valueAt(options, 'redirects')).map((item) => known(recordOf(item), () => {})),
  );
  return { file, settings, sections, redirects, hasMath: folder.read(file).includes('remark-math') };
}
