import { posix } from 'node:path';
import { decodeLink } from '../../content/links.ts';
import { own } from '../../formats/json.ts';
import { calendarOf } from '../reading/dates.ts';
import { textOf } from '../reading/values.ts';
import type { JekyllConfig } from './config.ts';

const STYLES: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  weekdate: '/:categories/:year/W:week/:short_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
};

export type Placeholders = Record<string, string>;

const dashed = (text: string, others: RegExp): string => text.replace(others, '-').replace(/^-|-$/g, '');

export const slugify = (text: string): string => dashed(text, /[^\p{M}\p{L}\p{Nd}]+/gu).toLowerCase();

/** The pattern for a post, for a page (`pages`) or for a document of another collection. */
export function patternOf(type: string, { settings, collections }: JekyllConfig): string {
  const style = textOf(settings.permalink) ?? 'date';
  const posts = own(STYLES, style) ?? style;
  const ending = /\/$|:output_ext$/.exec(posts)?.[0] ?? '';
  if (type === 'pages') return `/:path/:basename${ending}`;
  const written = textOf(own(collections, type)?.permalink);
  if (written) return own(STYLES, written) ?? written;
  return type === 'posts' ? posts : `/:collection/:path${ending}`;
}

export function datePlaceholders(date: Date, timezone: string | undefined): Placeholders {
  const { year, month, day, hour, minute, second, ...more } = calendarOf(date, timezone);
  return {
    year,
    month,
    day,
    hour,
    minute,
    second,
    short_year: year.slice(2),
    i_month: String(Number(month)),
    short_month: more.monthName.slice(0, 3),
    long_month: more.monthName,
    i_day: String(Number(day)),
    y_day: String(more.yearDay).padStart(3, '0'),
    w_year: String(more.weekYear),
    week: String(more.week).padStart(2, '0'),
    w_day: String(more.weekday),
    short_day: more.dayName.slice(0, 3),
    long_day: more.dayName,
  };
}

/** `path` is the document's place in its collection, without the extension. */
export function documentPlaceholders(
  collection: string,
  path: string,
  slug: string,
  categories: string[],
): Placeholders {
  const joined = (names: string[]): string => [...new Set(names)].join('/');
  return {
    collection,
    path,
    name: slugify(posix.basename(path)),
    title: dashed(slug, /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu),
    slug: slugify(slug),
    categories: joined(categories.map((name) => name.toLowerCase())),
    slugified_categories: joined(categories.map(slugify)),
  };
}

export function fillPattern(pattern: string, placeholders: Placeholders): string {
  const values: Placeholders = { output_ext: '.html', ...placeholders };
  // An underscore after a placeholder is text, as in `:month_:day`.
  const fill = (whole: string, name: string, underscore: string): string => {
    const value = own(values, name);
    return value === undefined ? whole : value + underscore;
  };
  return posix.join('/', decodeLink(pattern).replace(/:([a-z_]*[a-z])(_?)/g, fill));
}
