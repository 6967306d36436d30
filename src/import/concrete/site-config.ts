import { plainTextOf } from '../../build/cif/entities.ts';
import { all, descendants, type Element } from '../../build/cif/xml.ts';
import { yamlOf } from '../yaml.ts';
import { hasFlag } from './blocks/navigation.ts';
import { isSearchPage, parentOf, type SourcePage } from './page-tree.ts';
import type { Conversion } from './scope.ts';

export const THEME = 'concrete';

/** An export has no field for the site's name, but mostly has it somewhere. */
function titleOf({ root, stacks, pages }: Conversion): string | undefined {
  const textIn = (parent: Element | undefined, tag: string): string | undefined =>
    parent && descendants(parent).find((each) => each.tag === tag && each.text)?.text;
  const configured = all(root, 'config/option').find(({ attributes }) =>
    /^(?:concrete\.site|site\..*\.name)$/.test(attributes.name ?? ''),
  );
  const shown = textIn(stacks.find(({ area }) => /site-title/.test(area))?.element, 'content');
  const home = pages.get('/')?.element.attributes.name;
  const theme = all(root, 'themes/theme')[0]?.attributes.handle?.replace(/^./, (letter) => letter.toUpperCase());
  return (
    configured?.text ||
    textIn(root, 'brandingText') ||
    plainTextOf(shown ?? '') ||
    (home === 'Home' ? theme : home) ||
    home
  );
}

/** A path in the menu stands for its translations too, so each language adds only the pages that no earlier one has. */
function menuOf({ pages, sections }: Conversion): string[] {
  const isAtTop = ({ path, section }: SourcePage): boolean =>
    path !== '/404.html' && path !== (section?.home ?? '/') && parentOf(path) === (section?.home ?? '/');
  const rank = ({ section }: SourcePage): number => (section ? sections.indexOf(section) : 0);
  const shown = [...pages.values()]
    .filter((page) => isAtTop(page) && !page.restricted && !hasFlag(page, 'exclude_nav') && !isSearchPage(page))
    .sort((a, b) => rank(a) - rank(b));
  return shown.filter((page) => shown.find(({ pair }) => pair === page.pair) === page).map(({ path }) => path);
}

const orNothing = <T extends object>(value: T): T | undefined => (Object.keys(value).length > 0 ? value : undefined);

/** The files of `config/` and `_forms/`. Blocks add to what they say, so they come last. */
export function configFiles(conversion: Conversion): [string, string][] {
  const { definition, plugins, importReport, lang, sections } = conversion;
  const site = {
    title: titleOf(conversion),
    lang,
    languages: sections.length > 0 ? sections.map(({ code }) => code) : undefined,
    theme: THEME,
    menu: [...menuOf(conversion), ...(plugins.has('search') ? ['/search/'] : [])],
    plugins: orNothing(Object.fromEntries([...plugins].map((handle) => [handle, true]))),
  };
  const { topicTrees, attributeKeys, attributeSets, express } = definition;
  const attributes = Object.entries({ topicTrees, attributeKeys, attributeSets }).filter(([, part]) => orNothing(part));
  importReport.count('attribute key', Object.values(attributeKeys).flatMap(Object.keys).length);
  importReport.count('attribute set', Object.values(attributeSets).flatMap(Object.keys).length);
  importReport.count('topic tree', Object.keys(topicTrees).length);
  importReport.count('entity file', Object.keys(express.entities).length);
  const files = new Map([['config/site.yaml', yamlOf(site)]]);
  if (attributes.length > 0) files.set('config/attributes.yaml', yamlOf(Object.fromEntries(attributes)));
  for (const [handle, entity] of Object.entries(express.entities))
    files.set(`content/_forms/${handle}.yaml`, yamlOf(entity));
  return [...files];
}
