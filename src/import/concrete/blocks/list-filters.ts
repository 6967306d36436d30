import { keyHandle } from '../../../build/cif/keys.ts';
import { all, type Element, isOn } from '../../../build/cif/xml.ts';
import { Report } from '../../../diagnostics/problem.ts';
import { parseDate } from '../../../formats/dates.ts';
import { own } from '../../../formats/json.ts';
import type { Scope, SourceBlock } from '../scope.ts';

/** Tests for a page list's `where`. Undefined for a filter that it cannot express. */
type Tests = string[] | undefined;

function hasTopic(tree: Element | undefined, path: string): boolean {
  const child = (node: Element | undefined, name: string) =>
    node?.children.find((each) => each.attributes.name === name);
  return path.split('/').reduce(child, tree) !== undefined;
}

/** A build refuses a topic that is not in the key's tree, and `where` has no way to quote its own signs. */
function topicTest({ root, definition }: Scope, written: string, paths: string[]): Tests {
  const handle = keyHandle('page', written);
  const key = own(definition.attributeKeys.page ?? {}, handle);
  const tree = all(root, 'trees/tree').find(({ attributes }) => attributes.name === key?.tree);
  const topics = paths.map((path) => path.replace(/^\//, ''));
  const isUsable = (topic: string): boolean => hasTopic(tree, topic) && !/[|=<>]/.test(topic);
  return key && topics.every(isUsable) ? [`${handle} = ${topics.join(' | ')}`] : undefined;
}

/** A list of related pages gets the topics that its page has now. */
export function topicTests({ fields, scope }: SourceBlock): Tests {
  if (isOn(fields.filterByCustomTopic)) {
    // Older exports hold only the topic's id in the database.
    return topicTest(scope, fields.customTopicAttributeKeyHandle ?? '', [fields.customTopicTreeNodePath ?? '']);
  }
  if (!isOn(fields.filterByRelated)) return [];
  if (!scope.page) return undefined;
  const handle = fields.relatedTopicAttributeKeyHandle ?? '';
  const topics = all(scope.page.element, 'attributes/attributekey')
    .filter(({ attributes }) => attributes.handle === handle)
    .flatMap((key) => all(key, 'topics/topic').map(({ text }) => text));
  return topics.length > 0 ? topicTest(scope, handle, topics) : [];
}

export function dateTests({ fields }: SourceBlock): Tests {
  const { filterDateOption: option = 'all', filterDateDays: days, filterDateStart, filterDateEnd } = fields;
  // No page is published before its date, so all of them are past.
  if (option === 'all' || (option === 'past' && !Number(days))) return [];
  const [start, end] = [filterDateStart, filterDateEnd].map((date) => date?.slice(0, 10));
  const isReadable = (day: string | undefined) => !day || new Report().attempt({}, () => parseDate(day, 'UTC'));
  if (option !== 'between' || !isReadable(start) || !isReadable(end)) return undefined;
  return [start && `date >= ${start}`, end && `date <= ${end} 23:59:59`].flatMap((test) => test || []);
}
