// `!!! note`, `??? note` and `=== "Tab"` hold what is indented below them. `/// note` is closed like a fence.
import type { PageScope } from '../reading/old-site.ts';
import { capitalised, details, note, noteKindOf, tab, tabs } from '../syntax/blocks.ts';
import { escapeDirectives } from '../syntax/code.ts';
import { CODE_LINE, dedent, indentOf, isBlank, leadOf, outdent, placeBlock } from '../syntax/indentation.ts';
import { standIn } from '../syntax/stand-in.ts';

interface Block {
  name: string;
  title?: string;
  content: string;
  /** The line after it. */
  end: number;
}

const INDENTED = /^(!!!|\?\?\?\+?|===[!+]{0,2}) *(?=[\w"'])([\w-]*)([^"']*)(?:["'](.*)["'])?\s*$/;
const FENCED = /^(\/{3,}) *([\w-]+) *(?:\| *(.*))?$/;
/** What mkdocstrings fills with a module's documentation. */
const REFERENCE = /^::: ?([\w.:/-]+)\s*$/;

function indentedBelow(lines: string[], at: number, indent: number): Pick<Block, 'content' | 'end'> {
  const isInside = (line: string): boolean => isBlank(line) || line.includes(CODE_LINE) || indentOf(line) > indent;
  let end = at + 1;
  while (end < lines.length && isInside(lines[end] ?? '')) end++;
  const below = lines.slice(at + 1, end);
  const width = Math.min(indentOf(below.find((line) => !isBlank(line)) ?? ''), indent + 4);
  return {
    content: below
      .map((line) => outdent(line, width))
      .join('\n')
      .replace(/^\s*\n|\s+$/g, ''),
    end,
  };
}

function blockAt(lines: string[], at: number): Block | undefined {
  const line = lines[at] ?? '';
  const lead = leadOf(line);
  const text = lead.includes('>') ? '' : line.slice(lead.length);
  const indent = Math.max(lead.length, indentOf(line));
  const [, mark, type = '', words = '', quoted] = INDENTED.exec(text) ?? [];
  if (mark) {
    const title = quoted ?? (words.replace(/\b(?:inline|end)\b/g, '').trim() || undefined);
    const name = mark.startsWith('=') ? 'tab' : mark.startsWith('?') ? 'details' : type;
    return {
      name,
      title: name === 'details' ? (title ?? capitalised(type)) : title,
      ...indentedBelow(lines, at, indent),
    };
  }
  const [, module] = REFERENCE.exec(text.replace(/^#+ /, '')) ?? [];
  if (module) {
    const { content: options, end } = indentedBelow(lines, at, indent);
    return { name: 'api reference', title: module, content: '', end: /^:?\w+:/.test(options) ? end : at + 1 };
  }
  const [, fence, name = '', title] = FENCED.exec(text) ?? [];
  const close = fence ? lines.findIndex((other, index) => index > at && other.trim() === fence) : -1;
  if (close < 0) return undefined;
  const [, options = '', content = ''] =
    /^((?:[ \t]{4,}\w+:.*\n)*)(.*)$/s.exec(
      lines
        .slice(at + 1, close)
        .map((each) => outdent(each, indent))
        .join('\n'),
    ) ?? [];
  const kind = name === 'admonition' ? (/type: *(\w+)/.exec(options)?.[1] ?? 'note') : name;
  return {
    name: noteKindOf(kind) || /^(?:tab|details)$/.test(kind) ? kind : `/${kind}`,
    title,
    content: dedent(content),
    end: close + 1,
  };
}

function convertBlock({ name, title, content }: Block, source: string, scope: PageScope): string {
  const inside = convertBlocks(content, scope);
  if (name === 'tab') return tab(title ?? '', inside);
  if (name === 'details') return details(title, inside);
  if (!/^\/|^api reference$/.test(name)) return note(name, title, inside);
  return standIn({ name, options: title ? { title } : {}, values: [], content, source, place: 'block' }, inside, scope);
}

export function convertBlocks(text: string, scope: PageScope): string {
  // No block can start a definition, so an empty comment does.
  const lines = text.replace(/^([ \t]*):( +)(?=(?:!!!|\?\?\?|===) )/gm, '$1:$2<!-- -->\n\n$1 $2').split('\n');
  const result: string[] = [];
  for (let at = 0; at < lines.length; ) {
    const line = lines[at] ?? '';
    const quote = /^[ \t]*>/.exec(line)?.[0];
    if (quote && !line.includes(CODE_LINE)) {
      const start = at;
      while (lines[at]?.startsWith(quote)) at++;
      const inside = lines.slice(start, at).map((each) => each.slice(quote.length).replace(/^ /, ''));
      result.push(convertBlocks(inside.join('\n'), scope).replace(/^(?=(.?))/gm, (_, first) => quote + (first && ' ')));
      continue;
    }
    const block = blockAt(lines, at);
    if (!block) {
      result.push(escapeDirectives(line));
      at++;
      continue;
    }
    const parts = [convertBlock(block, line, scope)];
    at = block.end;
    // Tabs that follow each other are one set, until `===!` starts another.
    while (block.name === 'tab') {
      while (at < lines.length && isBlank(lines[at] ?? '')) at++;
      const next = lines[at] ?? '';
      const sibling =
        indentOf(next) === leadOf(line).length && !/^\s*===\+?!/.test(next) ? blockAt(lines, at) : undefined;
      if (sibling?.name !== 'tab') break;
      parts.push(convertBlock(sibling, next, scope));
      at = sibling.end;
    }
    const joined = parts.join('\n\n');
    result.push(leadOf(line) + placeBlock(block.name === 'tab' ? tabs(joined) : joined, leadOf(line)));
  }
  return result.join('\n');
}
