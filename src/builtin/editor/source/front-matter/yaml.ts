import type { Json } from 'precast';
import { insertEntry, removeEntry } from './brackets.ts';
import { locateYaml, type YamlEntry, type YamlNode } from './locate-yaml.ts';
import { doubleQuoted, patchWords } from './strings.ts';
import { indentBefore, insertAt, isMap, lineEnd, lineStart, nodeAt, removeLines, type Step, splice } from './syntax.ts';

/** Text that any reader of YAML takes as it is, between brackets too. Older ones read `no` and `12:30` otherwise. */
function isSafeBare(text: string): boolean {
  if (/^(?:true|false|null|yes|no|on|off|y|n|[\d_.:+-]+(?:e[+-]?\d+)?|0[xo]\w+)$/i.test(text))
    return /^\d{4}-\d\d-\d\d$/.test(text);
  return /^[\p{L}\p{N}/][^\p{C}\u2028\u2029,[\]{}]*$/u.test(text) && !/: | #|[:\s]$/.test(text);
}

function inline(value: Json): string {
  if (typeof value === 'string') return isSafeBare(value) ? value : doubleQuoted(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isMap(value)) return String(value);
  const pairs = Object.entries(value).map(([key, item]) => `${inline(key)}: ${inline(item)}`);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

const indented = (text: string, indent: string): string => text.replace(/\n(?=[^\n])/g, `\n${indent}`);

/** The ways to write a value on one line, with the quotes of `like` first. */
function* spellings(value: Json, like: string): Generator<string> {
  if (typeof value === 'string' && !value.includes('\n')) {
    if (like.startsWith("'")) yield `'${value.replaceAll("'", "''")}'`;
    if (like.startsWith('"')) yield doubleQuoted(value);
    if (isSafeBare(value.replace(/[,[\]{}]/g, 'x'))) yield value;
  }
  yield inline(value);
}

/** The ways to write the text of several lines, or a map, below the key or dash at `column`. */
function* belowKey(value: Json, column: number, comment = ''): Generator<string> {
  const indent = ' '.repeat(column + 2);
  if (typeof value === 'string' && value.includes('\n'))
    yield `|${value.endsWith('\n') ? '' : '-'}${comment}${indented(`\n${value.replace(/\n$/, '')}`, indent)}`;
}

/** A text block keeps its kind, its comment and its indentation. */
function* inTextBlock(source: string, node: YamlNode, step: Step & { kind: 'set' }): Generator<string> {
  const { old, value } = step;
  const headerEnd = lineEnd(source, node.start);
  const indent = /^ +(?=\S)/m.exec(source.slice(headerEnd, node.end))?.[0];
  if (typeof value !== 'string' || indent === undefined) return;
  yield* patchWords(source, { start: headerEnd, end: node.end }, old, value);
  const header = source.slice(node.start, headerEnd);
  const lines = value.replace(/\n+$/, '');
  const text = indented(`\n${header.startsWith('>') ? lines.replace(/\n+/g, '$&\n') : lines}`, indent);
  yield splice(source, node, header + text);
  yield splice(source, node, header.replace(/^(.\d?)[+-]?/, value.endsWith('\n') ? '$1' : '$1-') + text);
}

function* replaced(
  source: string,
  entry: YamlEntry,
  inBlock: boolean,
  step: Step & { kind: 'set' },
): Generator<string> {
  const { value: node, lead } = entry;
  if (node.style === 'text block') yield* inTextBlock(source, node, step);
  if (node.style === 'plain' || node.style === 'quoted') {
    const quote = node.style === 'quoted' ? 1 : 0;
    // A single bare word could become one that other programs read as no text.
    if (quote || /\s/.test(String(step.value)))
      yield* patchWords(source, { start: node.start + quote, end: node.end - quote }, step.old, step.value);
  }
  const end = lineEnd(source, node.end);
  const column = entry.start - lineStart(source, entry.start);
  const comment =
    node.style === 'text block' ? /\s+#.*|$/.exec(source.slice(node.start, lineEnd(source, node.start)))?.[0] : '';
  // The second start drops a tag, or the line break before a block, that does not go with the new value.
  for (const start of node.style === 'block' ? [lead] : [node.start, lead]) {
    const space = start === lead || node.style === 'empty' ? (inBlock || start > entry.start ? ' ' : '') : '';
    if (inBlock)
      for (const text of belowKey(step.value, column, comment || source.slice(node.end, end)))
        yield splice(source, { start, end }, space + text);
    for (const text of spellings(step.value, source.slice(node.start, node.end)))
      yield splice(source, { start, end: node.end }, space + text + comment);
  }
}

function* added(source: string, parent: YamlNode | undefined, step: Step & { value: Json }): Generator<string> {
  const key = step.path.at(-1);
  const index = step.kind === 'insert' ? Number(key) : Infinity;
  const entries = parent?.entries ?? [];
  const neighbour = entries[index] ?? entries.at(-1);
  const like = step.kind === 'insert' && neighbour ? source.slice(neighbour.value.start, neighbour.value.end) : '';
  const label = step.kind === 'insert' ? '' : `${inline(String(key))}: `;
  if (parent?.style === 'flow') {
    for (const text of spellings(step.value, like)) yield insertEntry(source, parent, index, label + text);
    return;
  }
  const column = neighbour ? neighbour.start - lineStart(source, neighbour.start) : 0;
  const indent = ' '.repeat(column);
  for (const text of [...belowKey(step.value, column), ...spellings(step.value, like)]) {
    const line = (label || '- ') + text;
    if (!neighbour) yield `${source}${line}\n`;
    else if (index < entries.length) yield insertAt(source, neighbour.start, `${line}\n${indent}`);
    else {
      yield insertAt(source, lineEnd(source, neighbour.value.end), `\n${indent}${line}`);
      // The blank lines that end a `|+` block are part of its text.
      yield `${source}${indent}${line}\n`;
    }
  }
}

function removed(source: string, parent: YamlNode, entry: YamlEntry): string {
  const index = parent.entries?.indexOf(entry) ?? 0;
  if (parent.style === 'flow') return removeEntry(source, parent, index);
  if (indentBefore(source, entry.start) !== undefined)
    return removeLines(source, { start: entry.start, end: entry.value.end });
  // It shares its line with the dash of the item that it is in.
  return splice(source, { start: entry.start, end: parent.entries?.[index + 1]?.start ?? entry.value.end }, '');
}

export function* yaml(source: string, step: Step): Generator<string> {
  const parent = nodeAt(locateYaml(source), step.path.slice(0, -1));
  if (!parent?.entries && step.path.length > 1) return;
  const entry = parent?.entries?.find(({ key }) => key === step.path.at(-1));
  if (step.kind === 'remove') {
    if (parent && entry) yield removed(source, parent, entry);
  } else if (step.kind === 'set' && entry) yield* replaced(source, entry, parent?.style === 'block', step);
  else yield* added(source, parent, step);
}
