import { posix } from 'node:path';
import { readSource } from '../reading/front-matter.ts';
import { termLists } from '../reading/lists.ts';
import { pathOf } from '../reading/old-folder.ts';
import type { OldFile, OldPage, OldSite, Reading } from '../reading/old-site.ts';
import { isTrue, recordOf, textOf, textsOf } from '../reading/values.ts';
import { convertAbbreviations, convertAttributes } from '../syntax/attributes.ts';
import { convertFormulas, convertSingleDollars, hasSingleDollars } from '../syntax/formulas.ts';
import { asCommonMark } from '../syntax/older-markdown.ts';
import { type JekyllConfig, readConfig } from './config.ts';
import { applyLanguages } from './languages.ts';
import { liquidConverter } from './liquid.ts';
import { DATED, type Entry, type JekyllPage, listOfLayout, pageOf } from './pages.ts';
import { fillPattern, patternOf, slugify } from './permalinks.ts';

const MARKDOWN = /\.(?:md|markdown|mkdown|mkdn|mkd)$/i;
const HTML = /\.html?$/i;
const OTHER_FORMAT = /\.(?:textile|adoc|asciidoc|org|rst|haml|slim)$/i;
const TEMPLATE = /\.(?:xml|json|txt|s?css|sass|js|coffee|webmanifest|atom|rss|xsl|liquid|ics)$/i;
/** Without front matter, these stay files even on GitHub Pages. */
const ABOUT_THE_CODE =
  /^(?:readme|licen[cs]e|copying|code_of_conduct|contributing|issue_template|pull_request_template)\./i;

function entryOf(written: string, config: JekyllConfig): Entry | undefined {
  const start = config.collectionsFolder && `${config.collectionsFolder}/`;
  const path = written.startsWith(start) ? written.slice(start.length) : written;
  const [, above = '', kind, below] = /^(.*?)(?:^|\/)_(posts|drafts)\/(.*)$/.exec(path) ?? [];
  const [, label = '', inCollection] = /^_([^/]+)\/(.*)$/.exec(path) ?? [];
  const type = !written.startsWith(start)
    ? 'pages'
    : (kind ?? (Object.hasOwn(config.collections, label) ? label : 'pages'));
  const inner = type === 'pages' ? written : (below ?? inCollection ?? '');
  if (!config.isRead(written, kind ? `${above}/${inner}` : inner)) return undefined;
  const file = pathOf(config.source, written);
  return { file, path: type === 'pages' ? written : path, type, inner, above: above.split('/').filter(Boolean) };
}

function staticFileOf({ file, type, inner }: Entry, config: JekyllConfig): OldFile[] {
  if (type === 'pages') return [{ file, url: `/${inner}` }];
  const { dir, name, ext } = posix.parse(inner);
  const placeholders = { collection: type, path: posix.join(dir, name), name, title: '', output_ext: '' };
  const isPost = type === 'posts' || type === 'drafts';
  const url = isPost
    ? `/${type}/${inner}`
    : fillPattern(patternOf(type, config), placeholders).replace(/\/$/, '') + ext;
  return [{ file, url, isOnDemand: isPost || !isTrue(config.collections[type]?.output) }];
}

function readEntries(config: JekyllConfig, reading: Reading): { pages: JekyllPage[]; files: OldFile[] } {
  const { folder, report } = reading;
  const [pages, files]: [JekyllPage[], OldFile[]] = [[], []];
  for (const entry of folder.below(config.source).flatMap((path) => entryOf(path, config) ?? [])) {
    const { file, type } = entry;
    const { dir, base, name } = posix.parse(file);
    const isPage = MARKDOWN.test(file) || HTML.test(file);
    const source = isPage ? readSource(file, reading) : undefined;
    const hasIndex = ['md', 'markdown', 'html'].some((ending) => folder.has(pathOf(dir, `index.${ending}`)));
    const isReadme = /^readme$/i.test(name) && !hasIndex && config.plugins.has('jekyll-readme-index');
    const isOptional =
      config.plugins.has('jekyll-optional-front-matter') && MARKDOWN.test(file) && !ABOUT_THE_CODE.test(base);
    const needsNoHead = type === 'posts' || type === 'drafts' || (type === 'pages' && (isOptional || isReadme));
    if (source && (source.head !== undefined || needsNoHead)) {
      const isUndated = type === 'posts' && !DATED.test(name);
      if (isUndated) report.task({ file }, 'A post has no date in its name, so Jekyll left it out. It is a draft.');
      pages.push(
        pageOf(isUndated ? { ...entry, type: 'drafts' } : entry, source, config, name === 'index' || isReadme),
      );
    } else if (OTHER_FORMAT.test(file) && (type === 'posts' || /^---\s*\n/.test(folder.read(file)))) {
      report.task({ file }, 'A page in another format than Markdown or HTML is not converted.');
    } else if (TEMPLATE.test(file) && /^---\s*\n/.test(folder.read(file))) {
      report.look({ file }, 'A style sheet, a feed or another file that Jekyll made from a template is left out.');
    } else files.push(...staticFileOf(entry, config));
  }
  return { pages, files };
}

/** The lists of jekyll-archives. */
function archivesOf(posts: OldPage[], { settings }: JekyllConfig): OldPage[] {
  const { enabled, permalinks } = recordOf(settings['jekyll-archives']);
  return Object.entries({ tags: 'tag', categories: 'category' }).flatMap(([key, singular]) => {
    const pattern = textOf(recordOf(permalinks)[singular]) ?? `/${singular}/:name/`;
    const isOn = textsOf(enabled).some((kind) => kind === key || kind === 'all');
    return isOn ? termLists(posts, key, (term) => fillPattern(pattern, { name: slugify(term) })) : [];
  });
}

/** The later pages of jekyll-paginate's list lead to its first. */
function pagesOfList(posts: OldPage[], { settings }: JekyllConfig): [string, string][] {
  const pattern = posix.join('/', textOf(settings.paginate_path) ?? '/page:num', '/');
  const perPage = Number(settings.paginate);
  const length = perPage >= 1 ? Math.ceil(posts.filter(({ details }) => !details.draft).length / perPage) - 1 : 0;
  const first = pattern.replace(/(?:page\/)?[^/]*:num.*/, '');
  // Precast's own list has those at `page/2/`.
  return pattern.endsWith('/page/:num/')
    ? []
    : Array.from({ length }, (_, at) => [pattern.replace(':num', `${at + 2}`), first]);
}

/** Kramdown's own rule. Jekyll's usual parser follows GitHub's, as Precast does. */
function headingIds(text: string): string[] {
  const kept = text.replace(/^[^a-z]+|[^a-z\d -]/gi, '');
  return [kept.replaceAll(' ', '-').toLowerCase() || 'section'];
}

export function readJekyll(reading: Reading): OldSite {
  const config = readConfig(reading);
  const { settings, base } = config;
  const { pages, files } = readEntries(config, reading);
  const languages = applyLanguages(pages, config);
  const posts = pages.filter(({ entry }) => entry.type === 'posts');
  const convertLiquid = liquidConverter(config, pages, reading);
  const moved = pages.filter(({ values, details }) => textsOf(values.redirect_to).length > 0 && !details.draft);
  const origin = textOf(settings.url)?.replace(/\/$/, '');
  const theme = textOf(settings.remote_theme ?? settings.theme) ?? '';
  const math = hasSingleDollars(reading.folder, [config.includesFolder, pathOf(config.source, '_layouts')]);
  const inDocs = pages.filter(({ url }) => /^\/doc(?:s|umentation)?\//.test(url));
  return {
    title: textOf(settings.title ?? settings.name),
    description: textOf(settings.description),
    url: origin && (origin.endsWith(base) ? origin : origin + base),
    base,
    timezone: config.timezone,
    ...languages,
    isDocumentation: /docs/.test(theme) || inDocs.length > pages.length / 3,
    markdown: { emoji: config.plugins.has('jemoji'), math },
    pages: [...pages.filter((page) => !moved.includes(page)), ...archivesOf(posts, config)],
    files,
    dataFolder: config.dataFolder,
    redirects: [
      ...pagesOfList(posts, config),
      ...moved.flatMap(({ url, aliases, values }) =>
        [url, ...aliases].map((from): [string, string] => [from, textsOf(values.redirect_to)[0] ?? '']),
      ),
    ],
    linksFollowFiles: false,
    headingIds,
    convertBody(page: JekyllPage, scope) {
      const text = convertLiquid(page, scope);
      const ours = HTML.test(page.file)
        ? text
        : convertAbbreviations(
            convertAttributes(asCommonMark(convertFormulas(math ? convertSingleDollars(text) : text)), scope),
          );
      return ours + (posts.length > 0 ? listOfLayout(page, config) : '');
    },
  };
}
