import { posix } from 'node:path';
import { asFolder } from '../reading/navigation.ts';
import { pathOf } from '../reading/old-folder.ts';
import type { Language, OldFile, OldSite, Reading } from '../reading/old-site.ts';
import { isTrue, recordOf, textOf, textsOf, valueAt } from '../reading/values.ts';
import { type DocusaurusConfig, readConfig } from './config.ts';
import { readDocs } from './docs.ts';
import { convertBody } from './mdx.ts';
import { type Locale, readBlog, readPlainPages } from './pages.ts';

const READERS = { docs: readDocs, blog: readBlog, pages: readPlainPages };

/** The default one is first. Where the config does not show them, the folders of `i18n/` do. */
function localesOf({ settings }: DocusaurusConfig, { folder }: Reading): [string, ...string[]] {
  const main = textOf(valueAt(settings, 'i18n.defaultLocale')) ?? 'en';
  const translated = folder.below('i18n').flatMap((path) => /^([\w-]+)\/.*\.mdx?$/.exec(path)?.[1] ?? []);
  const listed = textsOf(valueAt(settings, 'i18n.locales') ?? translated);
  return [main, ...new Set(listed.filter((code) => code !== main))];
}

/** Docusaurus gives a file beside the pages a name with a hash, and only if a page uses it. */
function filesOf({ settings }: DocusaurusConfig, { folder }: Reading): OldFile[] {
  const copied = textsOf(settings.staticDirectories ?? 'static').flatMap((start) =>
    folder.below(pathOf(start)).map((path) => ({ file: pathOf(start, path), url: `/${path}`, isStatic: true })),
  );
  const isCopied = new Set(copied.map(({ file }) => file));
  const others = folder.all.filter(
    (file) => !isCopied.has(file) && !/\.mdx?$|(?:^|\/)\.(?!\.\/)/.test(file) && file.includes('/'),
  );
  return [...copied, ...others.map((file) => ({ file, url: posix.join('/', file), isOnDemand: true }))];
}

export function readDocusaurus(reading: Reading): OldSite {
  const config = readConfig(reading);
  const { settings, sections } = config;
  const codes = localesOf(config, reading);
  const locales = codes.map(
    (code, at): Locale => ({
      ...reading,
      configFile: config.file,
      code,
      prefix: at === 0 ? '' : `/${code}`,
      sidebars: [],
    }),
  );
  const pages = locales.flatMap((locale) => sections.flatMap((section) => READERS[section.kind](section, locale)));
  const [main, ...others] = locales[0]?.sidebars ?? [];
  const otherDocs = others.flatMap(({ route }) => pages.find(({ url }) => asFolder(url) === route) ?? []);
  if (isTrue(settings.trailingSlash)) for (const page of pages) page.url = posix.join(page.url, '/');
  const languages = codes.map((code, at): [string, Language] => {
    const { label } = recordOf(recordOf(valueAt(settings, 'i18n.localeConfigs'))[code]);
    return [code, { name: textOf(label), fallback: at > 0 || undefined }];
  });
  const spoken = languages.filter(([code], at) => at === 0 || pages.some(({ lang }) => lang === code));
  if (spoken.length < languages.length)
    reading.report.task({ file: config.file }, 'A language that has no translated page in i18n/ is left out.');
  const base = posix.join('/', textOf(settings.baseUrl) ?? '').replace(/\/$/, '');
  const origin = textOf(settings.url)?.replace(/\/$/, '');
  return {
    title: textOf(settings.title),
    description: textOf(settings.tagline),
    url: origin && origin + base,
    base,
    lang: codes[0],
    languages: spoken.length > 1 ? Object.fromEntries(spoken) : undefined,
    isDocumentation: sections.some(({ kind }) => kind === 'docs'),
    markdown: { math: config.hasMath, emoji: true },
    pages,
    sidebar: main?.items && [...main.items, ...otherDocs],
    files: filesOf(config, reading),
    redirects: config.redirects.flatMap(({ from, to }) =>
      textsOf(from).map((url): [string, string] => [url, textOf(to) ?? '']),
    ),
    linksFollowFiles: true,
    convertBody: (page, scope) => convertBody(page, reading, scope),
  };
}
