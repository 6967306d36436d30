// What docs, posts and plain pages have in common, and the last two.
import { posix } from 'node:path';
import { mendedDate } from '../reading/dates.ts';
import { readSource } from '../reading/front-matter.ts';
import { postList, termLists } from '../reading/lists.ts';
import { pathOf } from '../reading/old-folder.ts';
import { madePage, type OldPage, type Reading, type SidebarItem, type Values } from '../reading/old-site.ts';
import { globOf, isTrue, listOf, recordOf, textOf, textsOf, without } from '../reading/values.ts';
import type { Section } from './config.ts';

/** One language's build of the site. */
export interface Locale extends Reading {
  configFile: string;
  code: string;
  /** What its URLs start with. Empty for the default language. */
  prefix: string;
  /** That of each version of each set of docs, as they are read. */
  sidebars: { route: string; items: SidebarItem[] | undefined }[];
}

export interface Found {
  page: OldPage;
  /** Its path within its section's folder. */
  path: string;
  values: Values;
}

const TAKEN =
  'id title description slug date draft unlisted tags sidebar_label sidebar_position sidebar_class_name displayed_sidebar parse_number_prefixes hide_title hide_table_of_contents last_update';
const DATED = /^(.*)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*)$/;

/** Where a language keeps its translations of a section. */
export function translatedFolder({ kind, id }: Section, { code }: Locale): string {
  return `i18n/${code}/docusaurus-plugin-content-${kind}${id ? `-${id}` : ''}`;
}

/** A section's pages, with no URL yet. A language has only those that it translates, and falls back for the others. */
export function findPages(folder: string, translated: string, section: Section, locale: Locale): Found[] {
  const excluded = textsOf(section.options.exclude).map(globOf);
  const isPage = (path: string): boolean =>
    /\.mdx?$/.test(path) && !/(?:^|\/)[_.]/.test(path) && !excluded.some((glob) => glob.test(path));
  return locale.folder
    .below(folder)
    .filter(isPage)
    .flatMap((path) => {
      const isTranslated = locale.folder.has(`${translated}/${path}`);
      if (locale.prefix && !isTranslated) return [];
      const file = pathOf(isTranslated ? translated : folder, path);
      const { values, body } = readSource(file, locale);
      const details = {
        title: values.title,
        menuTitle: values.sidebar_label,
        description: values.description,
        date: values.date,
        updated: recordOf(values.last_update).date,
        draft: values.draft,
        listed: isTrue(values.unlisted) ? false : undefined,
        tags: listOf(values.tags).map((tag) => recordOf(tag).label ?? tag),
      };
      const attributes = without(values, TAKEN);
      const page = {
        file,
        url: '',
        lang: locale.code,
        translationKey: pathOf(folder, path),
        aliases: [],
        details,
        attributes,
        body,
      };
      return { page, path, values };
    });
}

/** Lodash's `kebabCase`, which makes a tag's URL. */
export function tagSlug(tag: string): string {
  const plain = tag
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+|['’]/giu, '')
    .normalize();
  return (plain.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+|[\p{Lo}\p{Lm}\p{M}]+/gu) ?? []).join('-').toLowerCase();
}

export function readBlog(section: Section, locale: Locale): OldPage[] {
  const { options } = section;
  const folder = pathOf(textOf(options.path) ?? 'blog');
  const route = posix.join('/', locale.prefix, textOf(options.routeBasePath) ?? 'blog', '/');
  const posts = findPages(folder, translatedFolder(section, locale), section, locale).map(({ page, path, values }) => {
    const stem = path.replace(/(?:\/index)?\.mdx?$/, '');
    const [, above, year, month = '', day = '', text] = DATED.exec(stem) ?? [];
    const slug = textOf(values.slug) ?? (year ? `${year}/${month}/${day}/${above}${text}` : stem);
    if (year && !mendedDate(values.date)) {
      if (values.date) page.attributes.date = values.date;
      page.details.date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
    }
    if (!page.details.date) locale.report.task(page, "A post had its date from its file's history. Give it a date.");
    const url = posix.join(route, slug);
    return { ...page, url, name: /\d{4}\/\d\d?\//.test(url) ? route + stem.replaceAll('/', '-') : undefined };
  });
  if (posts.length === 0) return [];
  const perPage = Number(options.postsPerPage ?? 10) || undefined;
  const authors = posts.some(({ attributes }) => attributes.authors) ? [`${route}authors`] : [];
  const made = (url: string, title: string, body: string, listed?: false): OldPage =>
    madePage(locale.configFile, url, { title, listed }, body, locale.code);
  return [
    ...posts,
    { ...made(route, textOf(options.blogTitle) ?? 'Blog', postList(route, perPage)), aliases: authors },
    made(`${route}archive`, 'Archive', postList(route), false),
    ...termLists(posts, 'tags', (tag) => `${route}tags/${tagSlug(tag)}`, perPage),
  ];
}

export function readPlainPages(section: Section, locale: Locale): OldPage[] {
  const folder = pathOf(textOf(section.options.path) ?? 'src/pages');
  const route = posix.join('/', locale.prefix, textOf(section.options.routeBasePath) ?? '');
  for (const path of locale.folder.below(folder).filter((each) => /\.[jt]sx?$/.test(each) && !/(?:^|\/)_/.test(each)))
    locale.report.task(
      { file: pathOf(folder, path) },
      'A page that is written in React is not converted. Write it in Markdown.',
    );
  return findPages(folder, translatedFolder(section, locale), section, locale).map(({ page, path, values }) => ({
    ...page,
    url: posix.join(route, textOf(values.slug) ?? path.replace(/(?:(?<=^|\/)index)?\.mdx?$/, '')),
  }));
}
