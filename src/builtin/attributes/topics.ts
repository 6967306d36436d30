import { defineAttributeType, type FieldEnvironment, InvalidValue, type Key, type Topic } from 'precast';
import { pick } from './choices.ts';
import { choiceSettings, isList } from './select.ts';

const tidy = (path: string): string => path.normalize().replace(/^\/+|\/+$/g, '');

/** The nodes of the key's tree that are below its `path`. */
function offered(key: Key, env: FieldEnvironment): Topic[] {
  const top = tidy(key.path ?? '');
  return [...(env.trees.get(key.tree)?.topics.values() ?? [])].filter(
    ({ ancestors }) => !top || ancestors.includes(top),
  );
}

/** A topic is named by its path, or by as much of the end of it as tells it from the others. */
function findPath(paths: string[], written: string): string | undefined {
  if (paths.includes(written)) return written;
  const wanted = `/${tidy(written)}`.toLowerCase();
  const found = paths.filter((path) => `/${path}`.toLowerCase().endsWith(wanted));
  const whole = found.find((path) => `/${path}`.toLowerCase() === wanted);
  if (!whole && found.length > 1)
    throw new InvalidValue(`must say which one is meant: ${found.join(' or ')}`, {
      key: 'attributes.topics.which',
      values: (_key, { lang }) => ({ topics: new Intl.ListFormat(lang, { type: 'disjunction' }).format(found) }),
    });
  return whole ?? found[0];
}

/** A stored value can outlive its topic. */
function topicsOf(value: string | string[], key: Key, env: FieldEnvironment): Omit<Topic, 'children'>[] {
  return [value].flat().map((path) => env.trees.get(key.tree)?.topics.get(path) ?? { name: path, path, ancestors: [] });
}

export const topics = defineAttributeType({
  name: 'attributes.types.topics',
  icon: '⌥',
  settings: {
    tree: { type: 'text', required: true },
    path: { type: 'text', help: 'Only what is below this category can be chosen.' },
    ...choiceSettings,
  },
  validateKey(key, env) {
    const tree = env.trees.get(key.tree);
    if (!tree) {
      const others = env.trees.size > 0 ? `, or use one of: ${[...env.trees.keys()].join(', ')}` : '';
      throw new InvalidValue(`there is no topic tree "${key.tree}". Declare it under "topicTrees"${others}.`);
    }
    if (!tidy(key.path ?? '') || offered(key, env).length > 0) return;
    const categories = [...tree.topics.values()].filter(({ children }) => children.length > 0).map(({ path }) => path);
    throw new InvalidValue(
      `path: "${key.path}" must be a category of the tree "${key.tree}": ${categories.join(', ')}`,
    );
  },
  grouped: isList,
  parse(input, key, env) {
    // Any node is read, so that a query can name the category at the key's `path`.
    const below = offered(key, env).map(({ path }) => path);
    const all = [...(env.trees.get(key.tree)?.topics.keys() ?? [])];
    return pick(input, key, below, (text) => findPath(below, text) ?? findPath(all, text));
  },
  validate(value: string | string[], key, env) {
    const top = tidy(key.path ?? '');
    if (top && topicsOf(value, key, env).some(({ ancestors }) => !ancestors.includes(top))) {
      throw new InvalidValue(`must be below ${top}`, { key: 'attributes.topics.below', values: { top } });
    }
  },
  display: (value, key, env) =>
    topicsOf(value, key, env)
      .map(({ name }) => name)
      .join(', '),
  columns(value, key, env) {
    const chosen = topicsOf(value, key, env);
    return {
      '': [...new Set(chosen.flatMap(({ path, ancestors }) => [path, ...ancestors]))],
      path: chosen.map(({ path }) => path),
      name: chosen.map(({ name }) => name),
    };
  },
});
