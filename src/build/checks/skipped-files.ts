import { posix } from 'node:path';
import { foreignKindOf } from '../../content/foreign-files.ts';
import { isPageFile, UNTOUCHED } from '../../content/paths.ts';
import { Report } from '../../diagnostics/problem.ts';
import { closest } from '../../diagnostics/suggest.ts';
import { readTextFile } from '../../formats/data/read-data.ts';
import { plural } from '../../formats/plural.ts';
import { lineAt } from '../../formats/text.ts';
import type { ContentFiles } from '../sources/content-files.ts';

/** Why files are skipped, and what would publish them. */
const CAUSES = {
  page: 'a name that starts with "_" is kept out of the site. Rename it',
  asset: 'a folder that starts with "_" is kept out of the site. Move it into content/_public/',
  form: 'only YAML, TOML and JSON are read as forms. Rename it',
  source: 'only .md and .html files are read as pages. Convert it, move it into content/_public/ as a download',
  secret: 'a .env file holds secrets. Remove it',
  config: 'settings are not meant for visitors. Move it into content/_public/ if these are',
};
type Cause = keyof typeof CAUSES;

const UNDERSCORED_FOLDER =
  /^content\/(?:[^/]*\/)*?_(?!(?:areas|forms)\/[^/]*$|public\/)[^/]*\/|^content\/.+?\/_public\//;
const SETTINGS_FILE = /^[^.]*$|\.(?:ya?ml|yam|toml|json|txt|md)$/i;
const RESTRICTING_KEY = /^[ \t{]*["']?(?:access|draft|published)["']?[ \t]*[:=]/im;
const ACCESS_KEY = /^[ \t{]*["']?access["']?[ \t]*[:=]/im;

function lineOf(root: string, file: string, key: RegExp): number | undefined {
  const text = new Report().attempt({ file }, () => readTextFile(root, file)) ?? '';
  const at = text.search(key);
  return at < 0 ? undefined : lineAt(text, at);
}

/** `_default.yaml`, `_defaults (1).yaml` and `_defaults.yaml.txt`, or `defaults.yaml` if it says who sees what. */
function isMeantAsDefaults(root: string, file: string, isPublished: boolean): boolean {
  const name = posix.basename(file);
  if (!SETTINGS_FILE.test(name) || UNDERSCORED_FOLDER.test(file) || file.startsWith(UNTOUCHED)) return false;
  const isNear = closest(/[a-z]+/i.exec(name)?.[0] ?? '', ['defaults']) !== undefined;
  if (isNear) return (!isPublished && !isPageFile(name)) || lineOf(root, file, RESTRICTING_KEY) !== undefined;
  return !isPublished && foreignKindOf(name) === 'config' && lineOf(root, file, ACCESS_KEY) !== undefined;
}

/** Reports the files whose restrictions would silently not hold, and gives them. */
function checkLostRestrictions(root: string, content: ContentFiles, report: Report): Set<string> {
  const misnamed = [
    ...content.skipped.filter((file) => isMeantAsDefaults(root, file, false)),
    ...content.others.filter((file) => isMeantAsDefaults(root, file, true)),
  ];
  for (const file of misnamed) {
    const remedy = 'Name it _defaults.yaml, or list it under "ignore" in config/site.yaml.';
    report.error(
      { file, line: 1 },
      `this file is not read as its folder's defaults, so it restricts nothing. ${remedy}`,
    );
  }

  const lost = new Set(misnamed);
  const published = [...content.pages, ...content.others];
  for (const file of [...content.skipped, ...content.ignored].filter((each) => /\/_*index\.[^/]+$/i.test(each))) {
    const folder = `${posix.dirname(file)}/`;
    const line = published.some((each) => each.startsWith(folder)) ? lineOf(root, file, ACCESS_KEY) : undefined;
    if (!line) continue;
    const remedy = 'Name it index.md, or move the key to _defaults.yaml.';
    report.error({ file, line }, `this file is not read, so its "access" does not restrict ${folder}. ${remedy}`);
    lost.add(file);
  }
  return lost;
}

/** A folder's defaults or index page may have restricted it, so without them nothing is published. */
function checkBrokenLinks({ brokenLinks }: ContentFiles, report: Report): void {
  const message = 'this symbolic link leads nowhere. Point it at a file, or remove it.';
  for (const file of brokenLinks) {
    if (/\/(?:_defaults|_?index)\.\w+$/i.test(file)) report.error({ file }, message);
    else report.warn({ file }, message);
  }
}

function causeOf(file: string): Cause {
  if (file.startsWith('content/_forms/')) return 'form';
  if (file.startsWith(UNTOUCHED)) return 'secret';
  return foreignKindOf(file.slice('content/'.length)) ?? (isPageFile(file) ? 'page' : 'source');
}

/** All files of a format that is not read, or else just this name. */
function patternOf(name: string): string {
  const pattern = `*${posix.extname(name)}`;
  return foreignKindOf(pattern) === 'source' ? pattern : name;
}

interface Group {
  cause: Cause;
  files: string[];
  /** What to list under `ignore`. */
  patterns: Set<string>;
}

/** An underscored folder is one group. Other files are grouped by their cause and their folder at the top. */
function groupsOf(skipped: string[]): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const file of skipped) {
    const folder = UNDERSCORED_FOLDER.exec(file)?.[0];
    const cause = folder ? 'asset' : causeOf(file);
    const key = folder ?? `${/^content\/(?:[^/]+\/)?/.exec(file)?.[0]}\n${cause}`;
    const group = groups.get(key) ?? { cause, files: [], patterns: new Set() };
    groups.set(key, group);
    group.files.push(file);
    if (folder && isPageFile(file)) group.cause = 'page';
    if (folder) group.patterns.add(folder.slice('content'.length));
    else group.patterns.add(patternOf(posix.basename(file)));
  }
  return groups;
}

const firstOf = (names: string[]): string => names.slice(0, 3).join(', ') + (names.length > 3 ? ', …' : '');

/** Says what in `content/` is neither read nor published, in one warning for each folder. */
export function checkSkippedFiles(root: string, content: ContentFiles, report: Report): void {
  checkBrokenLinks(content, report);
  const lost = checkLostRestrictions(root, content, report);
  for (const [key, { cause, files, patterns }] of groupsOf(content.skipped.filter((file) => !lost.has(file)))) {
    const [folder = ''] = key.split('\n');
    const names = firstOf(files.map((file) => file.slice(folder.length)));
    const what = `${plural(files.length, 'file')} ${files.length === 1 ? 'is' : 'are'} not published (${names})`;
    const silence = `ignore: [${firstOf([...patterns].map((pattern) => JSON.stringify(pattern)))}]`;
    report.warn({ file: folder }, `${what}: ${CAUSES[cause]}, or write ${silence} in config/site.yaml.`);
  }
}
