import type { Declarer } from '../../fields/model.ts';
import { type Json, own } from '../../formats/json.ts';
import { type Express, readExpress } from './entities.ts';
import { categoryOf, type Draft, entityHandle, keyHandle, type Reading, readKey } from './keys.ts';
import { all, type Element, isOn } from './xml.ts';

type ByCategory = Record<string, Record<string, Draft>>;

/** What a CIF file declares, in the words of a plugin's definition. */
export interface CifDefinition {
  topicTrees: Record<string, Json>;
  attributeKeys: ByCategory;
  attributeSets: ByCategory;
  express: Express;
  /** Lines by the path of a declaration, with `/` between its parts. */
  lines: Record<string, number>;
}

/** What is declared elsewhere, which the file may refer to. */
export type Neighbour = { [Part in keyof Declarer['definition']]?: object };

const treeName = (tree: Element): string => tree.attributes.name || 'Topics';
const topicTrees = (root: Element): Element[] =>
  all(root, 'trees/tree').filter(({ attributes }) => (attributes.type ?? 'topic') === 'topic');

function topicsIn(parent: Element): Json[] {
  const byName = new Map<string, Json[]>();
  for (const node of parent.children) {
    const name = node.attributes.name?.trim();
    if (name && !byName.get(name)?.length) byName.set(name, topicsIn(node));
  }
  return [...byName].map(([name, inside]) => (inside.length > 0 ? { [name]: inside } : name));
}

function categoriesIn(parent: Element): string[] {
  return parent.children
    .filter(({ children }) => children.length > 0)
    .flatMap((node) => [
      node.attributes.name ?? '',
      ...categoriesIn(node).map((path) => `${node.attributes.name}/${path}`),
    ]);
}

/** The names that a file gives others to refer to, before it has been read. */
export function namesIn(root: Element): Neighbour {
  const named = (names: string[]): object => Object.fromEntries(names.map((name) => [name, true]));
  return {
    topicTrees: named(topicTrees(root).map(treeName)),
    entities: named(all(root, 'expressentities/entity').map(({ attributes }) => entityHandle(attributes.handle ?? ''))),
  };
}

/** The names of the settings that each plugin's attribute type declares, or has from another that it extends. */
function settingsByType(neighbours: Neighbour[]): Map<string, string[]> {
  const types = new Map<string, { extends?: string; settings?: object }>(
    neighbours.flatMap(({ attributeTypes }) => Object.entries(attributeTypes ?? {})),
  );
  const namesOf = (handle: string, seen: string[]): string[] => {
    const type = seen.includes(handle) ? undefined : types.get(handle);
    return type ? [...Object.keys(type.settings ?? {}), ...namesOf(type.extends ?? '', [...seen, handle])] : [];
  };
  return new Map([...types.keys()].map((handle) => [handle, namesOf(handle, [])]));
}

/** Whatever has no counterpart in Precast is left out, with a warning. */
export function readDefinition(root: Element, neighbours: Neighbour[], warn: Reading['warn']): CifDefinition {
  const known = (part: keyof Neighbour): Set<string> =>
    new Set([namesIn(root), ...neighbours].flatMap((each) => Object.keys(each[part] ?? {})));
  const reading: Reading = {
    types: settingsByType(neighbours),
    trees: known('topicTrees'),
    entities: known('entities'),
    hasCategory(name, path) {
      const tree = topicTrees(root).find((each) => treeName(each) === name);
      return !tree || categoriesIn(tree).includes(path);
    },
    warn,
  };
  const found: CifDefinition = {
    topicTrees: Object.fromEntries(topicTrees(root).map((tree) => [treeName(tree), topicsIn(tree)])),
    attributeKeys: {},
    attributeSets: {},
    express: readExpress(root, reading),
    lines: {},
  };
  const declare = (
    part: 'attributeKeys' | 'attributeSets',
    category: string,
    handle: string,
    draft: Draft,
    at: Element,
  ) => {
    found[part][category] = { ...found[part][category], [handle]: draft };
    found.lines[`${part}/${category}/${handle}`] = at.line;
  };

  for (const tree of topicTrees(root)) found.lines[`topicTrees/${treeName(tree)}`] = tree.line;
  for (const { attributes, line } of all(root, 'expressentities/entity')) {
    found.lines[`entities/${entityHandle(attributes.handle ?? '')}`] = line;
  }
  for (const element of all(root, 'attributekeys/attributekey')) {
    const category = categoryOf(element, reading);
    const key = category && readKey(element, category, reading);
    if (key) declare('attributeKeys', category, ...key, element);
  }
  for (const set of all(root, 'attributesets/attributeset')) {
    const category = categoryOf(set, reading);
    if (!category) continue;
    const { handle = '', name, locked } = set.attributes;
    const declared = [found, ...neighbours].flatMap(({ attributeKeys }) =>
      Object.keys(own({ ...attributeKeys } as Record<string, object>, category) ?? {}),
    );
    const keys = all(set, 'attributekey').flatMap((member) => {
      const key = keyHandle(category, member.attributes.handle ?? '');
      if (declared.includes(key)) return key;
      warn(member, `the set "${handle}" goes without "${key}": nothing declares that key.`);
      return [];
    });
    declare(
      'attributeSets',
      category,
      handle,
      { name: name || undefined, locked: isOn(locked) || undefined, keys },
      set,
    );
  }
  return found;
}

/** Plain JSON, without the members that are undefined. */
export function asJson(drafts: object): Record<string, Json> {
  return JSON.parse(JSON.stringify(drafts));
}
