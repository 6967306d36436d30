// What an imported site has besides its pages: config, a theme and data.
import { join } from 'node:path';
import { readData } from '../../content/data-files.ts';
import { Report } from '../../diagnostics/problem.ts';
import { formatOf } from '../../formats/data/read-data.ts';
import { isTimezone } from '../../formats/dates.ts';
import type { Json } from '../../formats/json.ts';
import { type NewSite, templateFile } from '../new-site.ts';
import { parseLeniently } from '../reading/front-matter.ts';
import type { OldSite, Reading, SidebarItem } from '../reading/old-site.ts';
import { isTrue } from '../reading/values.ts';
import { yamlOf } from '../yaml.ts';
import type { NewPage } from './places.ts';

const THEME = 'site';
const MOST_IN_MENU = 8;

export const standInFile = (handle: string): string => `themes/${THEME}/templates/blocks/${handle}.eta`;

export const parentThemeOf = ({ isDocumentation }: OldSite): string => (isDocumentation ? 'docs' : 'default');

/** A config file would read `${…}` as a variable. */
const configOf = (settings: object): string => yamlOf(settings).replaceAll('${', () => '$${');

function sidebarOf(items: SidebarItem[], pages: NewPage[]): Json[] {
  return items.flatMap((item): Json[] => {
    if (!('url' in item)) return [{ title: item.title, pages: sidebarOf(item.pages, pages) }];
    const page = pages.find(({ old }) => old.url === item.url && !isTrue(old.details.draft));
    return page ? [page.path] : [];
  });
}

/** The default theme's menu would show the years in the posts' URLs, and leave no room for the other pages. */
function menuOf(site: OldSite, pages: NewPage[]): string[] | undefined {
  if (site.isDocumentation || !pages.some(({ path }) => /^\/\d{4}\//.test(path))) return undefined;
  const isShown = ({ old: { details, name, lang = site.lang }, path }: NewPage): boolean =>
    /^\/(?!404\b)[^/]+\/?$/.test(path) &&
    !name &&
    !isTrue(details.draft) &&
    details.listed !== false &&
    (!site.languages || lang === site.lang);
  const orderOf = ({ old }: NewPage): number => Number(old.details.order) || Number.MAX_SAFE_INTEGER;
  const shown = pages.filter(isShown).sort((a, b) => orderOf(a) - orderOf(b));
  return shown.slice(0, MOST_IN_MENU).map(({ path }) => path);
}

/** `standIns` are the site's own blocks, each with the options that it is given. */
export function configAndTheme(
  site: OldSite,
  pages: NewPage[],
  standIns: Map<string, Set<string>>,
): [string, string][] {
  const { title, description, url, lang, timezone, languages, markdown } = site;
  const settings = {
    title,
    description: description?.replace(/<\/?[a-z][^<>]*>/g, '').trim(),
    url: url && /^https?:\/\/[^/\s]+[^\s?#]*$/.test(url) && URL.canParse(url) ? url : undefined,
    lang,
    timezone: timezone && isTimezone(timezone) ? timezone : undefined,
    theme: standIns.size > 0 ? THEME : site.isDocumentation ? parentThemeOf(site) : undefined,
    math: markdown?.math || undefined,
    emoji: markdown?.emoji || undefined,
    languages,
    menu: menuOf(site, pages),
    sidebar: site.sidebar && sidebarOf(site.sidebar, pages),
  };
  const files: [string, string][] = [['config/site.yaml', configOf(settings)]];
  if (standIns.size > 0) files.push([`themes/${THEME}/theme.yaml`, yamlOf({ extends: parentThemeOf(site) })]);
  for (const [handle, options] of standIns) {
    const template = templateFile('stand-in.eta').replaceAll('HANDLE', handle);
    files.push([standInFile(handle), template.replace('OPTIONS', [...options].join(', ') || 'none')]);
  }
  return files;
}

/** A data file that Precast reads is copied with its comments. Another is written again, or set aside. */
export function addData(dataFolder: string, { texts, copies }: NewSite, reading: Reading): void {
  const { folder, report } = reading;
  const names: string[] = [];
  for (const name of folder.below(dataFolder).filter((each) => !/(?:^|\/)\./.test(each))) {
    const file = `${dataFolder}/${name}`;
    const stem = name.replace(/\.\w+$/, '');
    const isTaken = names.some((other) => `${other}/`.startsWith(`${stem}/`) || stem.startsWith(`${other}/`));
    const problems = new Report();
    readData(folder.root, [file], problems);
    const isRead = problems.errors.length + problems.warnings.length === 0;
    const format = formatOf(name);
    if (isTaken || !(isRead || format)) {
      report.task({ file }, `A data file cannot be read, or another has its name. It is in ${report.folder}/data/.`);
      copies.set(`${report.folder}/data/${name}`, join(folder.root, file));
      continue;
    }
    names.push(stem);
    report.count('data file');
    if (isRead || !format) copies.set(`content/_data/${name}`, join(folder.root, file));
    else
      texts.set(
        `content/_data/${stem}.json`,
        JSON.stringify(parseLeniently(folder.read(file), format, file, reading), null, 2),
      );
  }
}
