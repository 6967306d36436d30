import type { Json } from 'precast';
import { insertEntry, locateValue, removeEntry, skipGap } from './brackets.ts';
import { doubleQuoted, patchWords } from './strings.ts';
import { isMap, nodeAt, type Step, splice } from './syntax.ts';

function written(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(written).join(', ')}]`;
  if (!isMap(value)) return typeof value === 'string' ? doubleQuoted(value) : String(value);
  const pairs = Object.entries(value).map(([key, item]) => `${doubleQuoted(key)}: ${written(item)}`);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

export function* json(given: string, step: Step): Generator<string> {
  const source = given.trim() ? given : '{}\n';
  const parent = nodeAt(locateValue(source, skipGap(source, 0)), step.path.slice(0, -1));
  if (!parent?.entries) return;
  const key = step.path.at(-1);
  const index = parent.entries.findIndex((entry) => entry.key === key);
  const node = parent.entries[index]?.value;

  if (step.kind === 'remove') yield removeEntry(source, parent, index);
  else if (step.kind === 'insert') yield insertEntry(source, parent, Number(key), written(step.value));
  else if (!node) yield insertEntry(source, parent, Infinity, `${doubleQuoted(String(key))}: ${written(step.value)}`);
  else {
    yield* patchWords(source, { start: node.start + 1, end: node.end - 1 }, step.old, step.value);
    yield splice(source, node, written(step.value));
  }
}
