// Lists of attributes: kramdown's `{: .note #id}`, and `{ .button width=300 }` of Python-Markdown and Goldmark.
import { escapeHtml, printAttributes } from '../../formats/html.ts';
import { directive } from '../directive.ts';
import type { PageScope } from '../reading/old-site.ts';
import { note, noteKindOf } from './blocks.ts';
import { reveal } from './code.ts';
import { CODE_LINE, dedent, indentOf } from './indentation.ts';

type Attributes = Record<string, string>;

const ITEM = String.raw`[.#][\w\p{L}][^\s{}]*|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']+)`;
const LIST = String.raw`(?<!\\)\{(?::(?![:/])(?:"[^"\n]*"|[^{}\n])*|[ \t]*(?:${ITEM})(?:[ \t]+(?:${ITEM}|[\w-]+))*[ \t]*)\}`;
const ALONE = new RegExp(String.raw`^([ \t>]*)((?:${LIST}[ \t]*)+)$`, 'u');
const IN_HEADING = new RegExp(String.raw`^([ \t>]*#{1,6} .*?)[ \t#]+(${LIST})[ \t]*$`, 'gmu');
const LINK = String.raw`(!?)\[((?:[^[\]\n]|\[[^[\]\n]*\])*)\]\(([^\s()]*)(?:\s+"([^"\n]*)")?\)`;
const OTHER_SPAN = String.raw`!?\[[^[\]\n]*\](?:\[[^[\]\n]*\])?|\*\*[^*\n]+\*\*|\*[^*\n]+\*|__[^_\n]+__|_[^_\n]+_|\x60[^\x60\n]+\x60`;
const AFTER_SPAN = new RegExp(`(?:${LINK}|(${OTHER_SPAN}))((?:${LIST})+)`, 'gu');
const LEFT_OVER = new RegExp(String.raw`[ \t]*(?=\{:|\{ *[.#])${LIST}`, 'gu');
const ATTRIBUTE = /([.#])([^\s{}"']+)|([\w-]+)=("[^"]*"|'[^']*'|[^\s{}]+)/g;
const HEADING = /^[ \t>]*#{1,6} /;

function parse(list: string): Attributes {
  const found: Attributes = {};
  for (const [, sign, word, name, value = ''] of list.matchAll(ATTRIBUTE)) {
    if (name) found[name] = reveal(value.replace(/^["']|["']$/g, ''));
    else if (sign === '#') found.id = word ?? '';
    else found.class = [found.class, ...(word ?? '').split('.')].filter(Boolean).join(' ');
  }
  return found;
}

/** A class such as `note`, `notice--warning` or `prompt-tip` makes a note. The last one that names a kind wins. */
function kindIn({ class: classes = '' }: Attributes): string | undefined {
  const words = classes.split(' ').map((name) => name.replace(/^(?:notice|prompt|alert|callout|box)-+|-title$/, ''));
  return words.findLast(
    (word) => noteKindOf(word) && !/^(?:default|primary|secondary|summary|check|done|quote|cite)$/.test(word),
  );
}

function withAttributes(block: string[], attributes: Attributes, margin: string): string[] {
  if (block.length === 0) return attributes.id ? [`${margin}<a id="${escapeHtml(attributes.id)}"></a>`] : [];
  if (Object.keys(attributes).length === 0) return block;
  const text = dedent(block.join('\n'));
  const kind = kindIn(attributes);
  const anchor = attributes.id ? `<a id="${escapeHtml(attributes.id)}"></a>\n\n` : '';
  const wrapped = kind
    ? anchor + note(kind, attributes.title, text.startsWith('>') ? text.replace(/^> ?/gm, '') : text)
    : `<div${printAttributes(attributes)}>\n\n${text}\n\n</div>`;
  return ['', ...wrapped.split('\n'), ''].map((line) => margin + line);
}

const isBoundary = (line: string | undefined, margin: string): boolean =>
  line === undefined ||
  (!line.includes(CODE_LINE) &&
    (line.trim() === '' || /^\s*(?::::|<\/?div\b)/.test(line) || HEADING.test(line) || indentOf(line) < margin.length));

/** A list on a line of its own belongs to the block above it, or to the one below if there is none. */
function convertBlockLists(text: string, scope: PageScope): string {
  const lines = text.split('\n');
  const result: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const [, margin = '', list] = ALONE.exec(line) ?? [];
    if (list === undefined) {
      result.push(line);
      continue;
    }
    const attributes = parse(list);
    const previous = result.at(-1) ?? '';
    if (HEADING.test(previous) || /^[=-]{3,}$/.test(previous)) {
      const heading = result.length - (HEADING.test(previous) ? 1 : 2);
      if (attributes.id && heading >= 0) result[heading] += ` {#${attributes.id}}`;
      continue;
    }
    const block: string[] = [];
    while (!margin.includes('>') && !isBoundary(result.at(-1), margin)) block.unshift(result.pop() ?? '');
    if (/\{:\s*toc\b/.test(list)) {
      // The table takes the place of a list with one item, whose text never showed.
      const isPlaceholder = /^\s*(?:[-*+]|\d+\.) /.test(block.at(-1) ?? '');
      result.push(...(isPlaceholder ? block.slice(0, -1) : block), '', margin + directive('toc'), '');
      continue;
    }
    const belongsBelow = block.length === 0 && previous.trim() === '';
    while (belongsBelow && !isBoundary(lines[at + 1], margin) && !ALONE.test(lines[at + 1] ?? ''))
      block.push(lines[++at] ?? '');
    if (block.length === 0 && !attributes.id) scope.look('Attributes of a list item or a quote are left out.', line);
    result.push(...withAttributes(block, attributes, margin));
  }
  return result.join('\n');
}

function convertSpanLists(text: string): string {
  return text.replace(AFTER_SPAN, (_, bang, label: string, url: string, title, other, list: string) => {
    const attributes = parse(list);
    if (other) return `<span${printAttributes(attributes)}>${other}</span>`;
    if (bang) return `<img${printAttributes({ src: url, alt: label, title, ...attributes })}>`;
    return `<a${printAttributes({ href: url, title, ...attributes })}>${label}</a>`;
  });
}

/** Headings keep their ids, classes that name a note make one, and other attributes go on an HTML element. */
export function convertAttributes(text: string, scope: PageScope, { onSpans = true } = {}): string {
  const headings = text.replace(IN_HEADING, (_, heading: string, list: string) => {
    const { id } = parse(list);
    return id ? `${heading} {#${id}}` : heading;
  });
  const blocks = convertBlockLists(headings, scope);
  if (!onSpans) return blocks;
  // A span may hold another, as a link does an image.
  return convertSpanLists(convertSpanLists(blocks)).replace(LEFT_OVER, (list, offset: number, whole: string) => {
    const isHeadingId = /^ ?\{#[^\s{}]+\}$/.test(list) && /^(?:\n|$)/.test(whole.slice(offset + list.length));
    if (isHeadingId) return list;
    const { id } = parse(list);
    if (!id) scope.look('Attributes of a list item or a quote are left out.', list.trim());
    return id ? ` <a id="${escapeHtml(id)}"></a>` : '';
  });
}

/** `*[HTML]: Hypertext Markup Language` explains a word. Its first use on the page becomes an `<abbr>`. */
export function convertAbbreviations(text: string): string {
  const definition = /^ {0,3}\*\[([^\]\n]+)\] ?:[ \t]*(.*)\n?/gm;
  let result = text.replace(definition, '');
  for (const [, word = '', meaning = ''] of text.matchAll(definition)) {
    const literal = word.replace(/[^\w\s]/g, '\\$&');
    const use = new RegExp(String.raw`^((?![ \t]*[#:\[])[^\n<\x60\uFFFF]*?(?<![^\s(]))${literal}(?![^\s.,;:!?)])`, 'm');
    result = result.replace(use, (_, before) => `${before}<abbr title="${escapeHtml(meaning)}">${word}</abbr>`);
  }
  return result;
}
