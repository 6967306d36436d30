import { posix } from 'node:path';
import { decodeLink } from '../../content/links.ts';
import { own } from '../../formats/json.ts';
import { calendarOf, dateOf, mendedDate } from '../reading/dates.ts';
import type { Values } from '../reading/old-site.ts';
import { isTrue, recordOf, textOf, textsOf, valueAt } from '../reading/values.ts';
import type { ContentPage } from './content-files.ts';

const DATE_KEYS = ['date', 'publishdate', 'pubdate', 'published', 'lastmod', 'modified'];
const DATED = /^(\d{4}-\d\d-\d\d)[-_ ]*(.*)$/;

/** Text as Hugo puts it in a path. */
export function urlize(text: string, settings: Values): string {
  const plain = isTrue(settings.removepathaccents) ? text.normalize('NFD').replace(/\p{M}/gu, '').normalize() : text;
  const path = plain
    .replace(/[^\p{L}\p{Nd}\p{M}\s./_#+~@-]/gu, '')
    .trim()
    .replace(/\s*-\s*/g, '-')
    .replace(/\s+/g, '-');
  return isTrue(settings.disablepathtolower) ? path : path.toLowerCase();
}

/** Its date, from the first source that `frontmatter.date` lists, and the slug that a dated file's name then gives. */
export function dateAndSlugOf({ values, path, language }: ContentPage): { date?: Values[string]; slug?: string } {
  const listed = textsOf(valueAt(language.settings, 'frontmatter.date') ?? ':default');
  const [, inName, rest] = DATED.exec(posix.basename(path)) ?? [];
  const slug = textOf(values.slug);
  for (const key of listed.flatMap((each) => (each === ':default' ? DATE_KEYS : each.toLowerCase()))) {
    if (key === ':filename' && inName) return { date: inName, slug: slug ?? rest };
    if (mendedDate(values[key])) return { date: values[key], slug };
  }
  return { date: values.date, slug };
}

/** A date keeps the day that it was written with, in whatever zone. */
function dateTokens(written: Values[string] | undefined): Record<string, string> {
  const date = dateOf(/^\d{4}-\d\d-\d\d/.exec(textOf(written) ?? '')?.[0] ?? mendedDate(written));
  if (!date) return { year: '0001', month: '01', day: '01' };
  const { year, month, day, monthName, dayName, weekday, yearDay } = calendarOf(date);
  const named = {
    year,
    month,
    day,
    monthname: monthName,
    weekday: `${weekday % 7}`,
    weekdayname: dayName,
    yearday: `${yearDay}`,
  };
  // Go writes a format as the way to print 2 January 2006.
  const byExample = {
    2006: year,
    '06': year.slice(2),
    '01': month,
    1: `${Number(month)}`,
    '02': day,
    2: `${Number(day)}`,
  };
  return {
    ...named,
    ...byExample,
    January: monthName,
    Jan: monthName.slice(0, 3),
    Monday: dayName,
    Mon: dayName.slice(0, 3),
  };
}

function patternOf({ kind, path, folder, language }: ContentPage): string | undefined {
  const permalinks = recordOf(language.settings.permalinks);
  const section = (kind === 'section' || folder !== path ? folder : posix.dirname(path))
    .split('/')[0]
    ?.replace(/^\.$/, '');
  const key = section?.toLowerCase() || '/';
  return textOf(own(recordOf(permalinks[kind]), key) ?? (kind === 'page' ? own(permalinks, key) : undefined));
}

/** `sections` are the names of the sections that the page is in, from the top. */
function fillPattern(pattern: string, page: ContentPage, sections: string[]): string {
  const { date, slug } = dateAndSlugOf(page);
  const title = textOf(page.values.title) ?? '';
  const name = posix.basename(page.path);
  const tokens: Record<string, string> = {
    ...dateTokens(date),
    section: sections[0] ?? '',
    sections: sections.join('/'),
    sectionslug: sections[0] ?? '',
    sectionslugs: sections.join('/'),
    title,
    slug: slug ?? title,
    filename: page.kind === 'section' ? '' : name,
    contentbasename: name,
    slugorfilename: slug ?? name,
    slugorcontentbasename: slug ?? name,
  };
  const indexOf = (bound: string): number => (bound === 'last' ? -1 : Number(bound));
  const sliced = pattern.replace(/:sections\[(\w*)(:?)(\w*)\]/g, (_, from: string, colon: string, to: string) =>
    colon ? sections.slice(indexOf(from), to ? indexOf(to) : undefined).join('/') : (sections.at(indexOf(from)) ?? ''),
  );
  return sliced.replace(/:([a-z\d]+)/gi, (whole, token: string) => own(tokens, token) ?? whole);
}

export function urlOf(page: ContentPage, sections: string[]): string {
  const { settings, prefix } = page.language;
  const written = textOf(page.values.url)?.replace(/^\w+:\/\/[^/]*/, '');
  if (written) {
    const url = posix.join(
      '/',
      written.startsWith('/') ? '' : prefix,
      fillPattern(decodeLink(written), page, sections),
    );
    return /\/$|\.\w+$/.test(url) ? url : `${url}/`;
  }
  const pattern = page.kind === 'home' ? undefined : patternOf(page);
  const slug = page.kind === 'page' ? dateAndSlugOf(page).slug : undefined;
  const usual = slug ? posix.join(posix.dirname(page.path), slug) : page.path;
  const path = posix.join('/', prefix, urlize(pattern ? fillPattern(pattern, page, sections) : usual, settings), '/');
  const isUgly = isTrue(settings.uglyurls) || isTrue(recordOf(settings.uglyurls)[sections[0] ?? '']);
  return (isUgly && page.kind === 'page') || /\.html\/$/.test(path) ? path.replace(/(?:\.html)?\/$/, '.html') : path;
}

/** An alias from the root is below its language's folder in newer versions of Hugo, and not in older ones. */
export function aliasesOf({ values, language: { prefix } }: ContentPage, url: string): [string[], string[]] {
  const written = textsOf(values.aliases).map((alias) => decodeLink(alias).replace(/^\w+:\/\/[^/]*/, ''));
  const whole = written.map((alias) => (alias.startsWith('/') ? alias : posix.join(posix.dirname(url), alias)));
  const outside = whole.filter((alias) => !`${alias}/`.startsWith(`${prefix}/`));
  return [whole.map((alias) => (outside.includes(alias) ? prefix + alias : alias)), outside];
}
