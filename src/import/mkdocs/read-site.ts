import { posix } from 'node:path';
import { isPlainObject, type Json } from '../../formats/json.ts';
import { readSource } from '../reading/front-matter.ts';
import { applyNavigation, type NavItem } from '../reading/navigation.ts';
import { OUTSIDE, pathOf } from '../reading/old-folder.ts';
import { type Language, linkToFile, madePage, type OldPage, type OldSite, type Reading } from '../reading/old-site.ts';
import { globOf, isFalse, isTrue, listOf, recordOf, textOf, valueAt, without } from '../reading/values.ts';
import { Blog, slugify } from './blog.ts';
import { convertBody } from './body.ts';
import { type MkDocsConfig, readConfig } from './config.ts';

const MARKDOWN = /\.(?:md|markdown|mdown|mkdn|mkd)$/i;
const TAKEN = 'title description date draft slug tags hide search icon';

/** Patterns as in .gitignore, of which the last that matches decides. */
function matcherOf(written: string): (path: string) => boolean {
  const lines = written.split('\n').flatMap((line) => line.replace(/(?:^|\s)#.*/, '').trim() || []);
  const rules = lines.map((line) => {
    const pattern = line.replace(/^!/, '');
    return { takes: pattern === line, glob: globOf(/\/./.test(pattern) ? pattern : `**/${pattern}`) };
  });
  return (path) => rules.findLast(({ glob }) => glob.test(path))?.takes ?? false;
}

/** The URL of a file, named without its extension. */
function urlOf(path: string, { settings }: MkDocsConfig): string {
  const folder = /^(|.*\/)(?:index|README)$/.exec(path)?.[1];
  return folder === undefined ? `/${path}${isFalse(settings.use_directory_urls) ? '.html' : '/'}` : `/${folder}`;
}

/** Those of mkdocs-static-i18n, with the default one first. */
function languagesOf({ plugins }: MkDocsConfig): [string, Language][] {
  const { languages, fallback_to_default } = plugins.get('i18n') ?? {};
  const declared = listOf(languages)
    .map(recordOf)
    .filter(({ locale, build }) => textOf(locale) && !isFalse(build));
  return declared
    .toSorted((a, b) => Number(isTrue(b.default)) - Number(isTrue(a.default)))
    .map(({ locale, name, site_name }, at) => [
      String(locale),
      {
        name: textOf(name),
        title: textOf(site_name),
        fallback: (at > 0 && !isFalse(fallback_to_default)) || undefined,
      },
    ]);
}

function pageOf(path: string, config: MkDocsConfig, codes: string[], reading: Reading): OldPage {
  const file = pathOf(config.docs, path);
  const { values, body } = readSource(file, reading);
  const stem = path.replace(MARKDOWN, '');
  const lang = codes.find((code) => stem.endsWith(`.${code}`) || stem.startsWith(`${code}/`));
  const name = !lang
    ? stem
    : stem.startsWith(`${lang}/`)
      ? stem.slice(lang.length + 1)
      : stem.slice(0, -lang.length - 1);
  const { created, updated } = isPlainObject(values.date)
    ? recordOf(values.date)
    : { created: values.date, updated: undefined };
  const page: OldPage = {
    file,
    url: urlOf(lang && lang !== codes[0] ? `${lang}/${name}` : name, config),
    lang: lang ?? codes[0],
    translationKey: name,
    aliases: [],
    details: { title: values.title, description: values.description, date: created, updated, tags: values.tags },
    attributes: without(values, TAKEN),
    body,
  };
  const options = config.plugins.get('blog');
  const blog = options && new Blog(options);
  if (!blog || !path.startsWith(`${blog.postsFolder}/`)) return page;
  page.details.draft = values.draft;
  return { ...page, name, url: urlOf(blog.pathOfPost(page, textOf(values.slug)), config) };
}

function navOf(value: Json | undefined, find: (path: string) => OldPage | undefined): NavItem[] {
  const itemOf = (target: Json, label?: string): NavItem =>
    typeof target === 'string' ? { label, page: find(target) } : { label, children: navOf(target, find) };
  return listOf(value).flatMap((item) =>
    typeof item === 'string'
      ? itemOf(item)
      : Object.entries(recordOf(item)).map(([label, target]) => itemOf(target, label)),
  );
}

/** Python-Markdown's rule, with and without letters beyond ASCII, and that of pymdownx. */
function headingIds(text: string): string[] {
  const dashed = (words: string): string =>
    words
      .replace(/[^\p{L}\p{N}_\s-]/gu, '')
      .trim()
      .toLowerCase()
      .replace(/[-\s]+/g, '-');
  return [dashed(text.normalize('NFKD').replace(/[^ -~]/g, '')), dashed(text), slugify(text)];
}

/** Each page by the ids of its headings. The first to have one keeps it. */
function byHeadingId(pages: OldPage[]): Map<string, OldPage> {
  const idsIn = ({ body }: OldPage): string[] =>
    [...body.matchAll(/^#+ +(.*?)(?: *\{:? *#([^\s}]+).*\})?$/gm)].map(
      ([, text = '', id]) => id ?? headingIds(text)[0] ?? '',
    );
  const published = pages.filter(({ details }) => !isTrue(details.draft));
  return new Map(published.toReversed().flatMap((page) => idsIn(page).map((id) => [id, page] as const)));
}

export function readMkDocs(reading: Reading): OldSite {
  const config = readConfig(reading);
  const { settings, docs, plugins, extensions, file } = config;
  const { folder, report } = reading;
  const isExcluded = matcherOf(`.*\n/templates/\n${textOf(settings.exclude_docs) ?? ''}`);
  const isDraft = matcherOf(textOf(settings.draft_docs) ?? '');
  const paths = folder.below(docs).filter((path) => !isExcluded(path));
  if (paths.length === 0) report.task({ file }, `"docs_dir" (${docs}) is empty, or ${OUTSIDE}`);
  const languages = languagesOf(config);
  const codes = languages.map(([code]) => code);
  const isShadowed = (path: string): boolean =>
    /(?:^|\/)README\.md$/.test(path) && paths.includes(path.replace(/README\.md$/, 'index.md'));
  const pages = paths
    .filter((path) => MARKDOWN.test(path))
    .map((path) => {
      const page = pageOf(path, config, codes, reading);
      if (isDraft(path) || isShadowed(path)) page.details.draft = true;
      return page;
    });

  const navigations = (codes.length > 0 ? codes : [undefined]).map((code) => {
    const inLanguage = pages.filter(({ lang, details }) => lang === code && !details.draft);
    const find = (path: string) =>
      inLanguage.find(({ translationKey }) => translationKey === pathOf(path).replace(MARKDOWN, ''));
    return applyNavigation(navOf(settings.nav ?? settings.pages, find), inLanguage, file);
  });
  const made = navigations.flatMap(({ indexes }) => indexes);
  // A page with no heading has its name in the navigation as its title.
  for (const { details, body } of pages) if (!/^# |^={3,}$/m.test(body)) details.title ??= details.menuTitle;

  const options = plugins.get('blog');
  const blog = options && new Blog(options);
  const blogUrl = blog && urlOf(pathOf(blog.folder, 'index'), config);
  const posts = pages.filter(({ name }) => name);
  if (blog && blogUrl)
    made.unshift(
      madePage(file, blogUrl, { title: 'Blog' }, blog.list),
      ...blog.listsOf(posts, (path) => urlOf(path, config)),
    );
  const url = textOf(settings.site_url)?.replace(/\/$/, '');
  const redirects = Object.entries(recordOf(plugins.get('redirects')?.redirect_maps)).map(
    ([from, to]): [string, string] => [
      urlOf(from.replace(MARKDOWN, ''), config),
      /^https?:/.test(String(to)) ? String(to) : linkToFile(pathOf(docs, String(to).replace(/#.*/, ''))),
    ],
  );
  const headings = byHeadingId(pages);
  const source = { ...config, ...reading, pageWith: (id: string) => headings.get(id) };
  const inBlog = (path: string): string => (blog ? path.replace(`${blog.postsFolder}/`, `${blog.folder}/`) : path);
  return {
    title: textOf(settings.site_name),
    description: textOf(settings.site_description),
    url,
    base: url?.replace(/^\w+:\/\/[^/]*/, '') ?? '',
    lang:
      codes[0] ?? textOf(valueAt(settings, 'theme.language') ?? valueAt(settings, 'theme.locale'))?.replace('_', '-'),
    languages: languages.length > 1 ? Object.fromEntries(languages) : undefined,
    isDocumentation: true,
    markdown: { math: extensions.has('arithmatex'), emoji: extensions.has('emoji') },
    pages: [...pages, ...made],
    sidebar: navigations[0]?.sidebar,
    files: paths
      .filter((path) => !MARKDOWN.test(path))
      .map((path) => ({ file: pathOf(docs, path), url: posix.join('/', inBlog(path)), isOnDemand: isDraft(path) })),
    redirects,
    linksFollowFiles: true,
    headingIds,
    convertBody: (page, scope) =>
      convertBody(page, source, scope) + (blog && page.url === blogUrl ? `\n\n${blog.list}` : ''),
  };
}
