import { handleFrom } from '../../build/cif/keys.ts';
import { all, type Element } from '../../build/cif/xml.ts';
import { Report } from '../../diagnostics/problem.ts';
import type { Model } from '../../fields/model.ts';
import { parseDate } from '../../formats/dates.ts';
import { directive } from '../directive.ts';
import { yamlOf } from '../yaml.ts';
import { convertArea } from './blocks/blocks.ts';
import { link } from './blocks/plain-content.ts';
import { markRestricted } from './files.ts';
import { isSearchPage, type SourcePage, urlOf } from './page-tree.ts';
import { resolveReferences } from './references.ts';
import { joined } from './rich-text.ts';
import type { Conversion, Scope } from './scope.ts';
import { valuesOf } from './values.ts';

/** Where a theme puts an area is in its PHP, and an export lists areas in any order, so their names have to tell. */
const PLACES = [
  /header|hero|banner/i,
  /intro|title|\btop\b|thumbnail/i,
  /^main$/i,
  /^(?!.*(?:bottom|footer))/i,
  /bottom/i,
  /./,
];

const nameOf = (area: Element): string => area.attributes.name ?? 'Main';

function inReadingOrder(areas: Element[]): Element[] {
  const place = (area: Element): number => PLACES.findIndex((pattern) => pattern.test(nameOf(area)));
  return areas.toSorted((a, b) => place(a) - place(b));
}

/** It names a layout's file, so it is only ever a handle. */
export function typeOf({ attributes }: Element): string | undefined {
  return handleFrom(attributes.pagetype ?? '') || undefined;
}

function dateOf({ element, path }: SourcePage, { importReport }: Scope): string | undefined {
  const written = element.attributes['public-date'];
  if (!written) return undefined;
  const date = new Report().attempt({}, () => parseDate(written, 'UTC'));
  if (!date) importReport.note(element, `${path}: "${written}" is no date.`);
  else if (date > new Date()) importReport.note(element, `${path}: it is not published before its date, ${written}.`);
  return date && written;
}

function bodyOf(page: SourcePage, areas: Element[], scope: Scope): string {
  const { element } = page;
  const { destination, name = '' } = element.attributes;
  if (destination) return link({ element, scope, fields: {} }, name || destination, destination);
  const body = joined(areas.map((area) => convertArea(area, scope)));
  // A page at this path takes the place of the one that shows results.
  const lacksResults = isSearchPage(page) && !body.includes(directive('search_results'));
  if (lacksResults) scope.plugins.add('search');
  return joined([body, lacksResults ? directive('search_results') : '']);
}

/** The text of a page's file. */
export function convertPage(page: SourcePage, model: Model, conversion: Conversion): string {
  const { element, path, restricted } = page;
  const scope: Scope = { ...conversion, page, where: path, restricted };
  const { name, description, template, user } = element.attributes;
  const areas = inReadingOrder(all(element, 'area'));
  const isSidebar = (area: Element): boolean => /sidebar/i.test(nameOf(area));
  const body = bodyOf(
    page,
    areas.filter((area) => !isSidebar(area)),
    scope,
  );
  const sidebar = joined(areas.filter(isSidebar).map((area) => convertArea(area, scope)));
  const values = valuesOf(element, 'page', model, scope);
  const isOwn = (key: string): boolean => model.category('page').some(({ handle }) => handle === key);
  if (restricted)
    conversion.importReport.note(
      element,
      `${path}: Concrete restricts it, so it is a draft. Give it "access" before you publish it.`,
    );
  if (restricted) markRestricted(conversion.files, element.source);
  conversion.importReport.count(restricted ? 'restricted page' : 'page');

  const frontMatter = {
    title: name || undefined,
    description: description ? resolveReferences({ element, scope }, description) : undefined,
    date: dateOf(page, scope),
    draft: restricted || undefined,
    url: urlOf(page),
    aliases: page.aliases.length > 0 ? page.aliases : undefined,
    order: path === '/' ? undefined : page.order,
    type: typeOf(element),
    translationKey: page.translationKey,
    template: (!isOwn('template') && template) || undefined,
    author: (!isOwn('author') && user !== 'admin' && user) || undefined,
    sitemap: values.exclude_sitemapxml === true ? false : undefined,
    ...values,
    areas: sidebar ? { sidebar: `${sidebar}\n` } : undefined,
  };
  return `---\n${yamlOf(frontMatter)}---\n${body && `\n${body}\n`}`;
}
