import { posix } from 'node:path';
import { dateOf, mendedDate } from '../reading/dates.ts';
import { postList, termLists } from '../reading/lists.ts';
import { pathOf } from '../reading/old-folder.ts';
import { linkToFile, madePage, type OldFile, type OldPage, type OldSite, type Reading } from '../reading/old-site.ts';
import { isFalse, isTrue, recordOf, textOf, textsOf, valueAt, without } from '../reading/values.ts';
import { hasSingleDollars } from '../syntax/formulas.ts';
import { type HugoConfig, type HugoLanguage, readConfig } from './config.ts';
import {
  type ContentFile,
  type ContentPage,
  isAtOrBelow,
  isPageFile,
  listContent,
  readPages,
} from './content-files.ts';
import { convertBody } from './shortcodes.ts';
import { aliasesOf, dateAndSlugOf, urlize, urlOf } from './urls.ts';

interface HugoPage extends OldPage {
  content: ContentPage;
  /** The aliases that only an older Hugo made. They yield to any other. */
  olderAliases: string[];
}

const TAKEN =
  'title linktitle description date publishdate pubdate published lastmod modified expirydate unpublishdate draft weight tags slug url aliases cascade translationkey headless build _build outputs lang';
const DOCS_THEME = /docs|hextra|book|learn|doks|geekdoc/i;
const OTHER_FORMAT = /^\.(?:adoc|asciidoc|ad|org|rst|pandoc|pdc|gotmpl)$/i;

function isUnpublished(page: ContentPage, indexes: ContentPage[], config: HugoConfig): boolean {
  const { values, language, path } = page;
  const { render } = recordOf(values.build ?? values._build);
  const isDraft = (each: ContentPage): boolean => isTrue(each.values.draft) || each.values.published === false;
  const above = indexes.filter(
    (index) => index.kind !== 'home' && index.path !== path && isAtOrBelow(path, index.path),
  );
  return (
    (!isTrue(language.settings.builddrafts) &&
      [page, ...above.filter((index) => index.language === language)].some(isDraft)) ||
    // What is in a leaf bundle is material for its page.
    above.some(({ kind }) => kind === 'page') ||
    isTrue(values.headless) ||
    isFalse(render) ||
    /^(?:never|link)$/.test(textOf(render) ?? '') ||
    config.disabled.includes(language.code)
  );
}

function pageOf(content: ContentPage, indexes: ContentPage[], config: HugoConfig): HugoPage {
  const { file, path, kind, values, language, body } = content;
  const isSection = (folder: string): boolean =>
    indexes.some((index) => index.kind === 'section' && index.path === folder);
  const names = (kind === 'page' ? posix.dirname(path) : path).split('/').filter((name) => name && name !== '.');
  const depth = names.findLastIndex((_, at) => at === 0 || isSection(names.slice(0, at + 1).join('/')));
  const url = urlOf(content, names.slice(0, depth + 1));
  const [aliases, olderAliases] = aliasesOf(content, url);
  const { date } = dateAndSlugOf(content);
  const published = [values.publishdate, values.pubdate, values.published].find(mendedDate);
  const isAhead = (day: typeof date): boolean => (dateOf(mendedDate(day))?.getTime() ?? 0) > Date.now();
  const isDated = /\/\d{4}\/\d\d?\//.test(url) && !/\d{4}\/\d\d?\//.test(path);
  const taxonomies = Object.values(taxonomiesOf(language)).filter((key) => key !== 'tags' && values[key]);
  return {
    file,
    url,
    name: isDated ? pathOf(language.prefix, path) : undefined,
    lang: language.code,
    translationKey: textOf(values.translationkey) ?? `/${path.toLowerCase()}`,
    aliases,
    olderAliases,
    details: {
      title: values.title,
      menuTitle: values.linktitle,
      description: values.description,
      // Precast has one date, before which a page is left out.
      date: published && (isAhead(published) || isAhead(date)) ? published : date,
      updated: values.lastmod ?? values.modified,
      expires: values.expirydate ?? values.unpublishdate,
      draft: isUnpublished(content, indexes, config),
      order: values.weight || undefined,
      tags: values.tags,
      listed: /^(?:never|false)$/.test(String(recordOf(values.build ?? values._build).list)) ? false : undefined,
    },
    attributes: {
      ...without(content.written, [TAKEN, ...taxonomies].join(' ')),
      ...Object.fromEntries(taxonomies.map((key) => [key, textsOf(values[key])])),
    },
    body,
    content,
  };
}

function taxonomiesOf({ settings }: HugoLanguage): Record<string, string> {
  const declared = Object.entries(recordOf(settings.taxonomies ?? { tag: 'tags', category: 'categories' }));
  return Object.fromEntries(declared.map(([singular, plural]) => [singular, String(plural).toLowerCase()]));
}

function listsOf(language: HugoLanguage, all: HugoPage[], config: HugoConfig): OldPage[] {
  const { settings, prefix, code } = language;
  const pages = all.filter(({ lang }) => lang === code);
  const hasTerms = !textsOf(settings.disablekinds).some((kind) => /^term$/i.test(kind));
  const lists = Object.values(hasTerms ? taxonomiesOf(language) : {}).flatMap((key) => {
    const pattern = textOf(valueAt(settings, `permalinks.term.${key}`) ?? valueAt(settings, `permalinks.${key}`));
    const urlOfTerm = (term: string): string =>
      (pattern ?? `/${key}/:slug/`).replace(/:\w+/, () => urlize(term, settings));
    return termLists(pages, key, (term) => prefix + urlOfTerm(term));
  });
  // A section whose pages have their URLs elsewhere would otherwise be gone.
  const moved = pages
    .filter(({ name, details }) => name && !details.draft)
    .map(({ content }) => content.path.split('/')[0]);
  const sections = [...new Set(moved)].map((name = '') =>
    madePage(config.file, `${prefix}/${urlize(name, settings)}/`, { title: name }, postList('/'), code),
  );
  return [...lists, ...sections];
}

/** A bundle's files go where its page does, and stay unpublished with it. */
function filesOf(
  content: ContentFile[],
  pages: HugoPage[],
  config: HugoConfig,
  { folder, report }: Reading,
): OldFile[] {
  const bundles = pages.filter(({ content: { name } }) => /^_?index$/.test(name));
  const inContent = content.flatMap(({ file, folder: inner, name, extension, language }): OldFile[] => {
    if (OTHER_FORMAT.test(extension))
      report.task({ file }, 'A page in another format than Markdown or HTML is not converted.');
    if (OTHER_FORMAT.test(extension)) return [];
    const holders = bundles.filter(({ content: { path, kind } }) =>
      kind === 'page' ? isAtOrBelow(inner, path) : inner === path,
    );
    const holder = holders.find(({ lang }) => lang === language.code) ?? holders[0];
    const start = holder ? holder.url.replace(/\.html$/, '') : language.prefix;
    const url = posix.join('/', start, inner.slice(holder?.content.path.length), name + extension);
    return [{ file, url, isOnDemand: isTrue(holder?.details.draft) }];
  });
  const copied = config.static.flatMap(({ source, target }) =>
    folder
      .below(source)
      .map((name) => ({ file: pathOf(source, name), url: posix.join('/', target, name), isStatic: true })),
  );
  const assets = folder.below('assets').map((name) => ({ file: `assets/${name}`, url: `/${name}`, isOnDemand: true }));
  return [...inContent, ...copied, ...assets];
}

export function readHugo(reading: Reading): OldSite {
  const config = readConfig(reading);
  const [{ settings, code, timezone }] = config.languages;
  const content = listContent(config, reading);
  const sources = readPages(content, reading);
  const indexes = sources.filter(({ name }) => /^_?index$/.test(name));
  const pages = sources.map((source) => pageOf(source, indexes, config));
  const url = textOf(settings.baseurl)?.replace(/\/$/, '');
  const spoken = config.languages.filter(
    (language) => pages.some(({ lang }) => lang === language.code) || language.code === code,
  );
  const languages = spoken.map(({ code: each, settings: own }) => [
    each,
    {
      name: textOf(own.label ?? own.languagename),
      title: own.title === settings.title ? undefined : textOf(own.title),
    },
  ]);
  const theme = JSON.stringify([settings.theme, valueAt(settings, 'module.imports')]);
  const passthrough = JSON.stringify(valueAt(settings, 'markup.goldmark.extensions.passthrough') ?? '');
  const home = pages.find(({ content: { kind }, lang }) => kind === 'home' && lang === code);
  return {
    title: textOf(settings.title),
    description: textOf(valueAt(settings, 'params.description')),
    url,
    base: url?.replace(/^(?:\w+:)?\/\/[^/]*/, '') ?? '',
    timezone,
    lang: spoken.length > 1 ? code : (textOf(settings.locale ?? settings.languagecode)?.replace('_', '-') ?? code),
    languages: spoken.length > 1 ? Object.fromEntries(languages) : undefined,
    isDocumentation:
      DOCS_THEME.test(theme) || sources.filter(({ path }) => /^docs\//.test(path)).length > sources.length / 2,
    markdown: {
      emoji: isTrue(settings.enableemoji),
      math: passthrough.includes('"$"') || hasSingleDollars(reading.folder, ['layouts']),
    },
    pages: [...pages, ...spoken.flatMap((language) => listsOf(language, pages, config))],
    files: filesOf(
      content.filter((file) => !isPageFile(file)),
      pages,
      config,
      reading,
    ),
    dataFolder: pathOf(textOf(settings.datadir) ?? 'data'),
    redirects: [
      ...(home && spoken.length > 1
        ? [[home.url === '/' ? `/${code}/` : '/', home.url] satisfies [string, string]]
        : []),
      ...pages
        .flatMap(({ file, olderAliases }) => olderAliases.map((alias): [string, string] => [alias, linkToFile(file)]))
        .reverse(),
    ],
    linksFollowFiles: false,
    headingIds: (text) => [
      text
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-') ?? '',
    ],
    convertBody: (page: HugoPage, scope) => convertBody(page.content, sources, passthrough.includes('\\('), scope),
  };
}
