import { posix } from 'node:path';
import { dateOf, mendedDate } from '../reading/dates.ts';
import type { Source } from '../reading/front-matter.ts';
import { postList } from '../reading/lists.ts';
import type { OldPage, Values } from '../reading/old-site.ts';
import { isFalse, isTrue, merged, textOf, textsOf, without } from '../reading/values.ts';
import { capitalised } from '../syntax/blocks.ts';
import type { JekyllConfig } from './config.ts';
import { datePlaceholders, documentPlaceholders, fillPattern, patternOf } from './permalinks.ts';

/** Where a file stands in a Jekyll site. */
export interface Entry {
  /** From the old site's folder. */
  file: string;
  /** As `link` and defaults name it. */
  path: string;
  /** `pages`, `posts`, `drafts` or a collection. */
  type: string;
  /** Its path within its collection. */
  inner: string;
  /** The folders above `_posts`, which are a post's categories. */
  above: string[];
}

export interface JekyllPage extends OldPage {
  entry: Entry;
  /** Its front matter with the defaults, which Liquid calls `page`. */
  values: Values;
}

export const DATED = /^(\d{2,4})-(\d{1,2})-(\d{1,2})-(.*)$/;
const TAKEN =
  'title description date permalink slug published tag tags category categories redirect_from redirect_to nav_order order nav_exclude last_modified_at render_with_liquid lang';

/** The plural may be words with spaces between them, and the singular is one value. */
function termsOf(values: Values, singular: string, plural: string): string[] {
  const several = values[plural];
  return [
    ...textsOf(values[singular]),
    ...(typeof several === 'string' ? (several.match(/\S+/g) ?? []) : textsOf(several)),
  ];
}

/** Ruby's YAML takes a time with seconds, no quotes and no zone for UTC, whatever the site's zone. */
function writtenDate(values: Values, head: string, config: JekyllConfig): Values[string] | undefined {
  const isUtc = config.timezone && /^date: *\d{4}-\d\d?-\d\d?[ T]+\d\d?:\d\d:\d\d *$/m.test(head);
  return isUtc ? `${values.date} +0000` : values.date;
}

/** Lists showed it below a post's title. One with markup stays an attribute only. */
function plainExcerpt({ excerpt }: Values): string | undefined {
  return typeof excerpt === 'string' && !/[<*`[{]/.test(excerpt) ? excerpt : undefined;
}

function pageUrl({ path }: Entry, values: Values, config: JekyllConfig, isIndex: boolean): string {
  const { dir, name } = posix.parse(path);
  const pattern = textOf(values.permalink) ?? (isIndex ? '/:path/' : patternOf('pages', config));
  // Jekyll leaves a placeholder that pages lack out of a pattern that they share with posts.
  return fillPattern(pattern, {
    path: dir,
    basename: name,
    title: '',
    name: '',
    slug: '',
    categories: '',
    collection: '',
  });
}

export function pageOf(entry: Entry, source: Source, config: JekyllConfig, isIndex: boolean): JekyllPage {
  const { file, path, type, inner, above } = entry;
  const isPost = type === 'posts' || type === 'drafts';
  const defaults = merged(type === 'drafts' ? config.defaultsOf(path, 'posts') : {}, config.defaultsOf(path, type));
  const values = merged(defaults, source.values);
  const stem = inner.replace(/\.*\.[^./]+$/, '');
  const [, year, month = '', day = '', rest] = (type !== 'pages' && DATED.exec(posix.basename(stem))) || [];
  const inName = year && `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const written = writtenDate(values, source.head ?? '', config);
  const date = mendedDate(written) ? written : (inName ?? written);
  const slug = textOf(values.slug) ?? rest ?? posix.basename(stem);
  const categories = [...new Set([...above, ...termsOf(values, 'category', 'categories')])];

  const collection = isPost ? 'posts' : type;
  const urlOn = (day: Values[string] | undefined): string =>
    fillPattern(textOf(values.permalink) ?? patternOf(collection, config), {
      ...documentPlaceholders(collection, stem, slug, categories),
      ...datePlaceholders(dateOf(mendedDate(day), config.timezone) ?? new Date(), config.timezone),
    });
  const url = type === 'pages' ? pageUrl(entry, values, config, isIndex) : urlOn(date);
  const aliases = textsOf(values.redirect_from);
  // Jekyll writes /about to about.html, which hosts serve under both names.
  if (!/\/$|\.html?$/.test(url)) aliases.push(`${url}.html`);
  if (type !== 'pages' && written !== values.date) aliases.push(urlOn(values.date));

  const hasOutput = type === 'pages' || isPost || isTrue(config.collections[type]?.output);
  const inWords = type === 'pages' || /^# /m.test(source.body) ? undefined : slug.split('-').map(capitalised).join(' ');
  return {
    file,
    url: url.replace(/(?<=\/)index$/, ''),
    name: isPost ? `${type}/${posix.basename(stem)}` : undefined,
    aliases: aliases.filter((alias) => !url.endsWith('/index') || alias !== `${url}.html`),
    details: {
      title: values.title ?? inWords,
      description: values.description ?? plainExcerpt(values),
      date,
      updated: values.last_modified_at,
      draft: type === 'drafts' || isFalse(values.published) || !hasOutput,
      order: values.nav_order ?? values.order,
      tags: termsOf(values, 'tag', 'tags'),
      listed: isTrue(values.nav_exclude) ? false : undefined,
    },
    attributes: {
      ...without(values, values.description || !plainExcerpt(values) ? TAKEN : `${TAKEN} excerpt`),
      ...(categories.length > 0 && { categories }),
      ...(written && date !== written && { date: written }),
    },
    body: source.body,
    entry,
    values: { ...values, url, path, slug, categories, tags: termsOf(values, 'tag', 'tags'), date: date ?? null },
  };
}

/** The usual themes list the posts in a layout, which is not converted. */
export function listOfLayout({ values, url, body }: JekyllPage, config: JekyllConfig): string {
  const isList = /^(?:home|blog|posts|archives?|news)$/.test(textOf(values.layout) ?? '') && values.date === null;
  const perPage = url === '/' ? Number(config.settings.paginate) || undefined : undefined;
  return isList && !/\.posts\b/.test(body) ? `\n\n${postList('/', perPage)}` : '';
}
