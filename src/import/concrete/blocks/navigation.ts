import { handleFrom, keyHandle } from '../../../build/cif/keys.ts';
import { all, descendants, isOn, textAt } from '../../../build/cif/xml.ts';
import { own } from '../../../formats/json.ts';
import { directive } from '../../directive.ts';
import { isSearchPage, parentOf, type SourcePage } from '../page-tree.ts';
import { linkIn, pageUrl, referenceTo } from '../references.ts';
import { joined } from '../rich-text.ts';
import { type Converter, leave, type Scope, type SourceBlock } from '../scope.ts';
import { dateTests, topicTests } from './list-filters.ts';
import { heading, imageOf, link } from './plain-content.ts';

const SORTS: Record<string, string> = {
  display_asc: 'order',
  display_desc: '-order',
  chrono_asc: 'date',
  chrono_desc: '-date',
  alpha_asc: 'title',
  alpha_desc: '-title',
};

const countOf = (value = ''): number | undefined => Math.max(Number.parseInt(value, 10), 0) || undefined;

export function hasFlag({ element }: SourcePage, handle: string): boolean {
  return all(element, 'attributes/attributekey').some(
    (key) => key.attributes.handle === handle && isOn(textAt(key, 'value')),
  );
}

const someHave = ({ pages }: Scope, handle: string): boolean =>
  [...pages.values()].some((page) => hasFlag(page, handle));

const navTest = (scope: Scope): string | undefined =>
  someHave(scope, 'exclude_nav') ? 'exclude_nav != true' : undefined;

function sortOf(block: SourceBlock, usual: string): string | undefined {
  const { orderBy = 'display_asc' } = block.fields;
  const sort = own(SORTS, orderBy);
  if (!sort) leave(block, `pages cannot be in the order "${orderBy}".`);
  return sort === usual ? undefined : sort;
}

function pageIn(block: SourceBlock, value: string | undefined): string | undefined {
  const path = referenceTo('page', value);
  return path === undefined ? undefined : decodeURIComponent(pageUrl(block, path));
}

const pageList: Converter = (block) => {
  const { fields, scope } = block;
  const here = scope.page?.path;
  // The home page has no parent, and Concrete then lists pages from everywhere.
  const parent = here && here !== '/' ? parentOf(here) : undefined;
  const relative = isOn(fields.cThis) ? here : isOn(fields.cThisParent) ? parent : undefined;
  const under = pageIn(block, fields.cParentID) ?? relative;
  const type = referenceTo('pagetype', fields.ptID);
  const isDeep = [...scope.pages.values()].some(
    ({ path, element }) =>
      under &&
      path !== under &&
      path.startsWith(under) &&
      parentOf(path) !== under &&
      (!type || element.attributes.pagetype === type),
  );
  // The numbered URLs below a page can belong to only one list.
  const isPaged = isOn(fields.paginate) && scope.page?.hasPagedList === false;
  if (isPaged && scope.page) scope.page.hasPagedList = true;
  const isShallow = isDeep && !isOn(fields.includeAllDescendents);
  const [byTopic, byDate] = [topicTests(block), dateTests(block)];
  const lost = [
    isOn(fields.paginate) && !isPaged && 'its further pages',
    !here && (isOn(fields.cThis) || isOn(fields.cThisParent)) && 'a folder that depends on the page',
    !byTopic && 'the filter by topic',
    !byDate && 'the filter by date',
  ].filter(Boolean);
  if (lost.length > 0) leave(block, `a page list goes without ${lost.join(' and ')}.`);
  const tests = [
    isOn(fields.displayFeaturedOnly) && 'is_featured = true',
    someHave(scope, 'exclude_page_list') && 'exclude_page_list != true',
    ...(byTopic ?? []),
    ...(byDate ?? []),
  ];
  const list = directive('page_list', {
    ...(isShallow ? { childrenOf: under } : { under: under === '/' ? undefined : under }),
    type: type && handleFrom(type),
    where: tests.filter(Boolean).join(', '),
    sort: sortOf(block, '-date'),
    [isPaged ? 'perPage' : 'limit']: countOf(fields.num),
    excludeCurrent: isOn(fields.excludeCurrentPage) || isOn(fields.filterByRelated) || undefined,
    variant: fields.includeDescription === '0' ? 'compact' : undefined,
  });
  return joined([heading(block, fields.pageListTitle), list]);
};

/** A board of pages is a list of the newest. */
const board: Converter = (block) => {
  const name = block.fields.board;
  const source = all(block.scope.root, 'boards/board').find(({ attributes }) => attributes.name === name);
  const types = source ? descendants(source).flatMap(({ text }) => referenceTo('pagetype', text) ?? []) : [];
  if (types.length === 0) leave(block, `the board "${name}" shows no page type.`);
  const sort = source?.attributes.sort === 'relevant_date_asc' ? 'date' : undefined;
  return joined(types.map((type) => directive('page_list', { type: handleFrom(type), sort, variant: 'cards' })));
};

const autonav: Converter = (block) => {
  const { fields, scope } = block;
  const { displayPages = 'top', displaySubPages = 'none', displaySubPageLevels } = fields;
  if (
    displaySubPages === 'relevant_breadcrumb' ||
    /breadcrumb/.test(block.element.attributes['custom-template'] ?? '')
  ) {
    return directive('breadcrumbs');
  }
  const here = scope.page?.path;
  const level = (depth: number): string | undefined =>
    here &&
    `${here
      .split('/')
      .slice(0, -1)
      .slice(0, depth + 1)
      .join('/')}/`;
  const folders: Record<string, string | undefined> = {
    top: '/',
    custom: pageIn(block, fields.displayPagesCID),
    below: here,
    current: here && parentOf(here),
    above: here && parentOf(parentOf(here)),
    second_level: level(1),
    third_level: level(2),
  };
  const under = own(folders, displayPages);
  if (!under) leave(block, `a navigation starts at the top, not at "${displayPages}".`);
  const levels = displaySubPageLevels === 'custom' ? (countOf(fields.displaySubPageLevelsNum) ?? 0) + 1 : 9;
  return directive('nav', {
    under: under === '/' ? undefined : under,
    depth: displaySubPages === 'all' ? levels : undefined,
    expand: displaySubPages === 'none' ? false : undefined,
    where: navTest(scope),
    sort: sortOf(block, 'order'),
  });
};

const topicList: Converter = (block) => {
  const { mode, title, tree = '', topicAttributeKeyHandle = '' } = block.fields;
  const keys = Object.entries(block.scope.definition.attributeKeys.page ?? {}).filter(
    ([, { type }]) => type === 'topics',
  );
  const named = keys.find(([handle]) => handle === keyHandle('page', topicAttributeKeyHandle));
  const [key] = (mode === 'P' ? named : (keys.find(([, each]) => each.tree === tree) ?? named)) ?? [];
  if (key) return joined([heading(block, title), directive('topics', { key, all: mode !== 'P' || undefined })]);
  leave(block, `a topic list: no page attribute has the tree "${tree}".`);
  return '';
};

/** Concrete links each month to a filtered list. The theme's `archive` block unfolds the month's pages in place. */
const dateNavigation: Converter = (block) => {
  const { title, cParentID, ptID } = block.fields;
  const type = referenceTo('pagetype', ptID);
  const archive = directive('archive', { under: pageIn(block, cParentID), type: type && handleFrom(type) });
  return joined([heading(block, title), archive]);
};

const search: Converter = (block) => {
  const { fields, scope } = block;
  scope.plugins.add('search');
  if (fields.baseSearchPath?.startsWith('/'))
    leave(block, `a search finds all pages, not only those below ${fields.baseSearchPath}.`);
  const isResults = scope.page && isSearchPage(scope.page);
  return joined([
    heading(block, fields.title),
    isResults ? directive('search_results') : directive('search', { button: fields.buttonText }),
  ]);
};

const attribute: Converter = ({ fields: { attributeHandle = '', attributeTitleText } }) => {
  // The layout prints these two.
  if (/^rpv_page(?:Name|Description)$/.test(attributeHandle) || !attributeHandle) return '';
  const key = attributeHandle.startsWith('rpv_pageDate') ? 'date' : keyHandle('page', attributeHandle);
  return directive('attribute', { key, label: attributeTitleText });
};

const topNavigationBar: Converter = (block) => {
  if (isOn(block.fields.includeSearchInput)) block.scope.plugins.add('search');
  const logo = linkIn(block, block.fields.brandingLogo);
  return joined([
    logo && imageOf(block, logo, { alt: block.fields.brandingText ?? 'Home', link: '/', width: 160 }),
    directive('nav', { where: navTest(block.scope) }),
  ]);
};

export const navigationBlocks: Record<string, Converter> = {
  page_list: pageList,
  board,
  autonav,
  top_navigation_bar: topNavigationBar,
  switch_language: ({ scope }) => (scope.sections.length > 0 ? directive('languages') : ''),
  breadcrumbs: () => directive('breadcrumbs'),
  next_previous: ({ fields }) =>
    directive('next_previous', { sort: fields.orderBy?.startsWith('chrono') ? 'date' : undefined }),
  tags: (block) =>
    joined([
      heading(block, block.fields.title),
      directive('tags', { all: block.fields.displayMode === 'cloud' || undefined }),
    ]),
  topic_list: topicList,
  date_navigation: dateNavigation,
  search,
  page_attribute_display: attribute,
  rss_displayer(block) {
    leave(block, "a feed's items are not fetched. It is a link to the feed.");
    return link(block, block.fields.title ?? 'Feed', block.fields.url);
  },
};
