import { plainTextOf } from '../../build/cif/entities.ts';
import { all, descendants, type Element } from '../../build/cif/xml.ts';
import { yamlOf } from '../yaml.ts';
import { hasFlag } from './blocks/navigation.ts';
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

const orNothing = <T extends object>(value: T): T | undefined => (Object.keys(value).length > 0 ? value : undefined);

/** The files of `config/` and `_forms/`. Blocks add to what they say, so they come last. */
export function configFiles(conversion: Conversion): [string, string][] {
  const { definition, pages, plugins, importReport } = conversion;
  const menu = [...pages.values()].filter(
    (page) =>
      /^\/[^/]+\/$/.test(page.path) && !page.restricted && !hasFlag(page, 'exclude_nav') && page.path !== '/search/',
  );
  const site = {
    title: titleOf(conversion),
    lang: pages.get('/')?.lang,
    theme: THEME,
    menu: [...menu.map(({ path }) => path), ...(plugins.has('search') ? ['/search/'] : [])],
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
