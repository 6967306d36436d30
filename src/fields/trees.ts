import type { Topic, TopicTree } from '../api/fields.ts';
import { isPlainObject } from '../formats/json.ts';
import { broaderTags } from '../languages/tags.ts';
import { claim, complain, type Declaration } from './declaration.ts';
import { textsAt } from './local-text.ts';

/** YAML can refer to itself. */
const DEEPEST = 32;

/** A topic whose name differs by language. */
interface Named {
  name: Record<string, unknown>;
  children?: unknown;
}

const isMapOfTexts = (value: unknown): value is Record<string, string> =>
  isPlainObject(value) &&
  Object.entries(value).every(([tag, text]) => /^[a-z]{2,3}\b/.test(tag) && typeof text === 'string');

/** `{ name: { de: Seen, fr: Lacs }, children }`, or the map alone, which its keys tell from a category and its topic. */
function asNamed(written: unknown, languages: string[]): Named | undefined {
  if (!isPlainObject(written)) return undefined;
  const { name, children, ...others } = written;
  if (isMapOfTexts(name) && Object.keys(others).length === 0) return { name, children };
  const spoken = languages.flatMap(broaderTags);
  const isByLanguage = isMapOfTexts(written) && Object.keys(written).some((tag) => spoken.includes(tag.toLowerCase()));
  return isByLanguage ? { name: written } : undefined;
}

function treeOf(name: string, declaration: Declaration): TopicTree {
  const topics = new Map<string, Topic>();
  const { languages } = declaration.env;

  function nodeOf(written: unknown, inside: unknown, ancestors: string[]): Topic[] {
    const name = typeof written === 'string' || typeof written === 'number' ? String(written).normalize().trim() : '';
    const path = ancestors[0] === undefined ? name : `${ancestors[0]}/${name}`;
    if (!name || ancestors.length > DEEPEST) {
      complain(declaration, 'must be a list of names and categories, like [Jura, { Alps: [Valais] }]');
    } else if (topics.has(path)) {
      complain(declaration, `has "${path}" twice. Remove one.`);
    } else {
      const named = asNamed(inside, languages);
      const topic: Topic = {
        name,
        ...textsAt({ ...declaration, value: named }, 'name'),
        path,
        ancestors,
        children: [],
      };
      topics.set(path, topic);
      topic.children.push(...nodesOf(named ? named.children : inside, [path, ...ancestors]));
      return [topic];
    }
    return [];
  }

  function nodesOf(written: unknown, ancestors: string[]): Topic[] {
    return [written ?? []].flat().flatMap((item) => {
      const named = asNamed(item, languages);
      // Its path has the name that is written first, so that no change of the site's language changes what is stored.
      if (named) return nodeOf(Object.values(named.name)[0], item, ancestors);
      if (!isPlainObject(item)) return nodeOf(item, undefined, ancestors);
      return Object.entries(item).flatMap(([category, inside]) => nodeOf(category, inside, ancestors));
    });
  }

  return { name, children: nodesOf(declaration.value, []), topics };
}

/** A tree's name is free text, as in `Hiking areas`. */
export function resolveTrees(declarations: [string, Declaration][]): Map<string, TopicTree> {
  const claimed = new Map<string, Declaration>();
  const trees = new Map<string, TopicTree>();
  for (const [name, declaration] of declarations) {
    if (claim(claimed, name.replace(/[^\p{L}\p{M}\p{N}-]/gu, '_'), declaration))
      trees.set(name, treeOf(name, declaration));
  }
  return trees;
}
