import type { Topic, TopicTree } from '../api/fields.ts';
import { isPlainObject } from '../formats/json.ts';
import { claim, complain, type Declaration } from './declaration.ts';

/** YAML can refer to itself. */
const DEEPEST = 32;

function treeOf(name: string, declaration: Declaration): TopicTree {
  const topics = new Map<string, Topic>();

  function nodeOf(written: unknown, inside: unknown, ancestors: string[]): Topic[] {
    const name = typeof written === 'string' || typeof written === 'number' ? String(written).normalize().trim() : '';
    const path = ancestors[0] === undefined ? name : `${ancestors[0]}/${name}`;
    if (!name || ancestors.length > DEEPEST) {
      complain(declaration, 'must be a list of names and categories, like [Jura, { Alps: [Valais] }]');
    } else if (topics.has(path)) {
      complain(declaration, `has "${path}" twice. Remove one.`);
    } else {
      const topic: Topic = { name, path, ancestors, children: [] };
      topics.set(path, topic);
      topic.children.push(...nodesOf(inside, [path, ...ancestors]));
      return [topic];
    }
    return [];
  }

  function nodesOf(written: unknown, ancestors: string[]): Topic[] {
    return [written ?? []]
      .flat()
      .flatMap((item) =>
        isPlainObject(item)
          ? Object.entries(item).flatMap(([category, inside]) => nodeOf(category, inside, ancestors))
          : nodeOf(item, undefined, ancestors),
      );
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
