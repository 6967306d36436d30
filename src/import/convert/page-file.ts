import { compileBody } from '../../content/body.ts';
import { isPageKey } from '../../content/page-keys.ts';
import type { Part } from '../../content/page-meta.ts';
import { Report } from '../../diagnostics/problem.ts';
import type { Json } from '../../formats/json.ts';
import { dateOf, mendedDate } from '../reading/dates.ts';
import type { OldPage, Values } from '../reading/old-site.ts';
import { isTrue, textOf, textsOf } from '../reading/values.ts';
import type { ImportReport } from '../report.ts';
import { escapeDirectives, fenced, reveal } from '../syntax/code.ts';
import { yamlOf } from '../yaml.ts';
import { type NewPage, urlOf } from './places.ts';

/** Besides its own keys, Precast acts on these, which a reader has dealt with or which meant something else. */
const HAS_MEANING =
  /^(?:access|acl|translationKey|menuTitle|listed|updated|cascade|topics|publish(?:ed|_?date)?|pub_?date|(?:expiry|unpublish)_?date)$/i;

const numberOf = (value: Json): number | undefined =>
  textOf(value) !== undefined && Number.isFinite(Number(value)) ? Number(value) : undefined;

/** Each gives undefined for a value that it cannot mend. */
const MENDERS: Record<string, (value: Json) => Json | undefined> = {
  title: (value) => textsOf(value).join(', ') || undefined,
  menuTitle: textOf,
  description: (value) => textsOf(value).join(', ').trim() || undefined,
  date: mendedDate,
  updated: mendedDate,
  expires: mendedDate,
  order: numberOf,
  tags: (value) => (textsOf(value).length > 0 ? textsOf(value) : undefined),
  listed: (value) => value,
};

const isEmpty = (value: Json): boolean => value === null || String(value).trim() === '';

function detailsOf(page: OldPage, report: ImportReport): Values {
  const details: Values = {};
  for (const [key, value] of Object.entries(page.details)) {
    const mend = MENDERS[key];
    if (!mend || value === undefined || isEmpty(value)) continue;
    const mended = mend(value);
    details[mended === undefined ? `old_${key}` : key] = mended ?? value;
    if (mended === undefined) report.task(page, `A value of "${key}" cannot be read. It is kept as "old_${key}".`);
    else if (mend === mendedDate && mended !== value)
      report.task(page, "The end of a date, such as a zone's name, is left out.");
  }
  if (details.menuTitle === (details.title ?? /^# +(.*)/m.exec(page.body)?.[1])) delete details.menuTitle;
  if ((dateOf(details.date)?.getTime() ?? 0) > Date.now())
    report.task(page, 'A page is not published before its date.');
  return details;
}

function attributesOf(page: OldPage, report: ImportReport): Values {
  const entries = Object.entries(page.attributes).flatMap(([key, value]) => {
    // Layouts are not converted, and the theme has none by these names.
    if (/^(?:layout|type|template)$/i.test(key) || value === null) return [];
    if (!isPageKey(key.toLowerCase()) && !HAS_MEANING.test(key)) return [[key, value]];
    report.task(page, `The key "${key}" has a meaning in Precast. It is kept as "old_${key}".`);
    return [[`old_${key}`, value]];
  });
  return Object.fromEntries(entries);
}

/** Asks the compiler that will read the page, so that no page stops the first build. */
function compilable(body: string, { file, old }: NewPage, report: ImportReport): string {
  const compiles = (text: string): boolean => {
    const problems = new Report();
    const lines = reveal(text).split('\n');
    const compiled = problems.attempt({}, () => compileBody(file, lines.join('\n'), 1, problems));
    // Such a line was taken for code, so it was not escaped.
    const wasText = (part: Part): boolean => {
      if (typeof part === 'string') return false;
      const [written] = /(?<!:)::[a-z].*/i.exec(lines[part.line - 1] ?? '') ?? [];
      return (written !== undefined && old.body.includes(written)) || (part.parts ?? []).some(wasText);
    };
    return problems.errors.length === 0 && (old.isMade === true || !compiled?.parts.some(wasText));
  };
  if (compiles(body)) return body;
  report.task(old, 'A page could not be converted whole, and shows some of its markup as text.');
  return [escapeDirectives(body)].find(compiles) ?? fenced(body);
}

/** The text of a page's file. */
export function pageFile(
  page: NewPage,
  body: string,
  language: Pick<OldPage, 'lang' | 'translationKey'>,
  report: ImportReport,
): string {
  const { old, aliases } = page;
  const frontMatter = {
    ...detailsOf(old, report),
    draft: isTrue(old.details.draft) || undefined,
    url: urlOf(page),
    aliases: aliases.length > 0 ? aliases : undefined,
    ...language,
    ...attributesOf(old, report),
  };
  const head = yamlOf(frontMatter).replace(/^\{\}\n$/, '');
  const text = reveal(compilable(body, page, report));
  // Without front matter, a body's first lines could be taken for some.
  if (!head && /^(?:# |[a-z])/i.test(text) && !/^draft\b/im.test(text)) return `${text}\n`;
  return `---\n${head}---\n${text && `\n${text}\n`}`;
}
