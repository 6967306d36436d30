import { join, posix } from 'node:path';
import type { ProposedFiles } from '../../api/builder.ts';
import { loadConfig } from '../../config/files.ts';
import { readIgnore } from '../../config/settings/ignore.ts';
import { setting } from '../../config/settings/setting.ts';
import { mergeConfig, valueAt } from '../../config/tree.ts';
import { foreignKindOf, hasFrontMatter, isVerification } from '../../content/foreign-files.ts';
import { isPageFile, UNTOUCHED } from '../../content/paths.ts';
import { Report } from '../../diagnostics/problem.ts';
import { formatOf } from '../../formats/data/read-data.ts';
import { listFiles } from '../../formats/files/list-files.ts';
import { isIgnored } from '../../formats/text.ts';
import { withBytes } from '../../images/bytes.ts';

/** The files in `content/` by what they are for, each named from the site's folder. */
export interface ContentFiles {
  pages: string[];
  defaults: string[];
  areas: string[];
  forms: string[];
  data: string[];
  /** Published at their own paths. */
  others: string[];
  /** Those in `_public/`. */
  untouched: string[];
  /** Neither read nor published, which the author is told. */
  skipped: string[];
  /** The same, at the author's wish. */
  ignored: string[];
  /** Symbolic links that lead nowhere. */
  brokenLinks: string[];
}

/** What version control and macOS leave in any folder. */
const NEVER_PUBLISHED = /^\.(?:git|svn|hg|DS_Store|[_#].*)$/;

/** Whether a file or folder, named from the site's folder, is passed over without a word. */
export function isLitter(path: string): boolean {
  const name = posix.basename(path);
  if (path.startsWith(UNTOUCHED))
    return NEVER_PUBLISHED.test(name) || (name !== 'node_modules' && isIgnored(name.replace(/^\.+/, '')));
  // That one is listed, since it may have been meant to restrict its folder.
  return isIgnored(name) && !/^\._?defaults?\.(?:ya?ml|toml|json)$/i.test(name);
}

function roleOfAsset(name: string): keyof ContentFiles {
  return foreignKindOf(name) ? 'skipped' : 'others';
}

function roleOf(name: string): keyof ContentFiles {
  if (name.startsWith('.well-known/') || isVerification(name)) return 'others';
  if (!/(?:^|\/)[_.]/.test(name)) return isPageFile(name) ? 'pages' : roleOfAsset(name);
  const base = posix.basename(name);
  if (name.startsWith('_public/')) return /^\.env(?:\.|$)/.test(base) ? 'skipped' : 'untouched';
  if (/(?:^|\/)_drafts\//i.test(name)) return 'ignored';
  if (base.startsWith('.')) return 'skipped';
  if (name.startsWith('_data/')) return 'data';
  if (name.startsWith('_forms/')) return formatOf(base) ? 'forms' : 'skipped';
  if (/(?:^|\/)_areas\/[^/]+$/.test(name)) return isPageFile(base) ? 'areas' : roleOfAsset(name);
  if (/(?:^|\/)_[^/]*\//.test(name)) return 'skipped';
  if (/^_defaults\./i.test(base)) return /^_defaults\.\w+$/i.test(base) && formatOf(base) ? 'defaults' : 'skipped';
  if (!isPageFile(base)) return roleOfAsset(name);
  return /^_(?!index\.)/i.test(base) ? 'skipped' : 'pages';
}

/** Empty for a file that cannot be read, which is reported when it is to be published. */
function startOf(path: string): string {
  try {
    return withBytes(path, (read) => read(0, 1024).toString());
  } catch {
    return '';
  }
}

/** The listing comes before the settings are read, and it is they that report a mistake in the config. */
function ignoredBySite(root: string): (name: string) => boolean {
  const report = new Report();
  const site = valueAt(mergeConfig(loadConfig(root, process.env, report), {}), ['site']);
  return readIgnore(setting(site, ['site'], () => ({}), report).at('ignore'));
}

/** Whether a file, named from the site's folder, would be a page or an area. */
export function kindOfText(file: string): 'page' | 'area' | undefined {
  if (!file.startsWith('content/') || posix.normalize(file) !== file || /[\\\0]/.test(file)) return undefined;
  if (file.split('/').some((_, index, names) => isLitter(names.slice(0, index + 1).join('/')))) return undefined;
  const role = roleOf(file.slice('content/'.length));
  return role === 'pages' ? 'page' : role === 'areas' ? 'area' : undefined;
}

function withChanges(names: string[], proposed: ProposedFiles | undefined): string[] {
  if (!proposed) return names;
  const all = new Set(names);
  for (const [file, text] of Object.entries(proposed))
    all[text === null ? 'delete' : 'add'](file.slice('content/'.length));
  return [...all];
}

/** With `proposed`, it lists what there would be after those changes. */
export function listContent(root: string, proposed?: ProposedFiles): ContentFiles {
  const files: ContentFiles = {
    pages: [],
    defaults: [],
    areas: [],
    forms: [],
    data: [],
    others: [],
    untouched: [],
    skipped: [],
    ignored: [],
    brokenLinks: [],
  };
  const isIgnoredBySite = ignoredBySite(root);
  const folder = join(root, 'content');
  const noteBroken = (name: string): void => {
    if (!isIgnoredBySite(name) && roleOf(name) !== 'ignored') files.brokenLinks.push(`content/${name}`);
  };
  const names = listFiles(folder, (path) => isLitter(`content/${path}`), noteBroken);
  for (const name of withChanges(names, proposed)) {
    let role = roleOf(name);
    if (role === 'others' && hasFrontMatter(name, () => startOf(join(folder, name)))) role = 'skipped';
    // A pattern that took in a folder's defaults could open the folder.
    if (role !== 'defaults' && isIgnoredBySite(name)) role = 'ignored';
    files[role].push(`content/${name}`);
  }
  return files;
}
