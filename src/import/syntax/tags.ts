// Hugo's shortcodes, Liquid's tags and MDX's components differ in spelling, and are the same thing to an import.
import { reveal } from './code.ts';
import { dedent, leadOf, marginOf, placeBlock } from './indentation.ts';

export interface Arguments {
  options: Record<string, string>;
  /** Those that have no name. */
  values: string[];
}

/** One tag as it is written. An opening one that nothing closes stands alone. */
export interface Token extends Arguments {
  name: string;
  role: 'open' | 'close' | 'alone';
  start: number;
  end: number;
}

export interface Tag extends Arguments {
  name: string;
  /** What is between it and its closing tag, not yet converted. */
  content: string | undefined;
  /** The opening tag as it is written. */
  source: string;
  /** On lines of its own, among the words of a paragraph, in a line that cannot be broken, or in a URL. */
  place: 'block' | 'text' | 'line' | 'target';
}

const ARGUMENT = /(?:([\w.-]+)\s*=\s*)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|`([^`]*)`|(\S+))/g;
const IN_TARGET = /(?:\]\([^)\s]*|^\s*\[[^\]]+\]:\s*\S*|<\w[^<>]*=\s*["'][^"'<>]*)$/;
const STARTS_BLOCK = /^(?:::|```|<(?:figure|iframe|details)\b)/;

/** Reads `name="value" 'other' word`. */
export function parseArguments(written: string): Arguments {
  const found: Arguments = { options: {}, values: [] };
  for (const [, name, double, single, raw, bare] of written.matchAll(ARGUMENT)) {
    const value = reveal(double?.replaceAll('\\"', '"') ?? single ?? raw ?? bare ?? '');
    if (name) found.options[name] = value;
    else found.values.push(value);
  }
  return found;
}

function closersOf(tokens: Token[]): Map<Token, Token> {
  const closers = new Map<Token, Token>();
  const open: Token[] = [];
  for (const token of tokens) {
    if (token.role === 'open') open.push(token);
    const at = token.role === 'close' ? open.findLastIndex(({ name }) => name === token.name) : -1;
    const [opener] = at < 0 ? [] : open.splice(at);
    if (opener) closers.set(opener, token);
  }
  return closers;
}

function placeOf(before: string, after: string, content = ''): Tag['place'] {
  if (IN_TARGET.test(before)) return 'target';
  if (/^\s*\n|\n\s*\n/.test(content)) return 'block';
  if (/^\s*(?:\||#{1,6} )/.test(before)) return 'line';
  return leadOf(before) === before && after.trim() === '' ? 'block' : 'text';
}

/** Content without the margin of the quote or list item that its tag is in. */
function contentOf(written: string, before: string): string {
  const quotes = marginOf(before).replace(/[^>]+$/, '');
  const [first = '', ...others] = (quotes ? written.replaceAll(`\n${quotes}`, '\n') : written).split('\n');
  if (first.trim() === '') return dedent(others.join('\n'));
  const gap = others[0]?.trim() === '' ? '\n\n' : '\n';
  return `${first.trimStart()}${gap}${dedent(others.join('\n'))}`.trimEnd();
}

/** Replaces the outermost tags. `convert` sees to those in their content. */
export function replaceTags(text: string, tokens: Token[], convert: (tag: Tag) => string): string {
  const closers = closersOf(tokens);
  let result = '';
  let done = 0;
  for (const token of tokens) {
    if (token.start < done) continue;
    const closer = closers.get(token);
    result += text.slice(done, token.start);
    done = (closer ?? token).end;
    if (token.role === 'close') continue;
    const before = result.slice(result.lastIndexOf('\n') + 1);
    const after = /^.*/.exec(text.slice(done, done + 200))?.[0] ?? '';
    const written = closer && text.slice(token.end, closer.start);
    const place = placeOf(before, after, written);
    const { name, options, values } = token;
    const content = written === undefined ? undefined : contentOf(written, before);
    const ours = convert({ name, options, values, content, place, source: text.slice(token.start, token.end) });
    const isBlock = STARTS_BLOCK.test(ours) ? place !== 'line' : place === 'block' && ours.includes('\n');
    result += isBlock ? placeBlock(ours, before) : ours;
  }
  return result + text.slice(done);
}
