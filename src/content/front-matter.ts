import { SiteError } from '../diagnostics/problem.ts';
import { readFlatYaml } from '../formats/data/flat-yaml.ts';
import { type Format, formatOf, parseData } from '../formats/data/read-data.ts';
import type { Json } from '../formats/json.ts';
import { lineAt } from '../formats/text.ts';

export interface FrontMatter {
  /** Parses it. This is a step of its own, so that the body can be checked even if it fails. */
  values(): Record<string, Json>;
  /** The file up to its body. */
  head: string;
  body: string;
}

const OPENING = /^(\s*)(---|\+\+\+)[ \t]*([a-z]*)[ \t]*(?:\n|$)/i;
/** The first line that was meant to close the front matter, spelt rightly or not. */
const CLOSING = {
  '---': /^(?:---.*|(?:\.\.\.|--|\+{2,}|-*[–—][-–—]*)[ \t]*)$/gm,
  '+++': /^(?:\+\+\+.*|\+\+[ \t]*)$/gm,
};
const JSON_OPENING = /^\s*\{\s*(?:["'“}]|\w+\s*:)/;
const FENCE_LIKE = /^[ \t]*(?:[-+–—][-+–— \t]+|[–—]|(?:---|\+\+\+).*)$/m;
const KEY_LINE = /^[-+ \t]*(?:title|description|date|draft|slug|url|layout|tags)[ \t]*[:=]/im;
const DRAFT_LINE = /^draft[ \t]*[:=][ \t]*["']?(?:true|yes|on)["']?[ \t]*$/im;
/** A line that is neither blank nor a comment. */
const HAS_VALUES = /^[ \t]*[^\s#]/m;

/** Splits a page. What only nearly is front matter is an error, since reading it as text could publish a draft. */
export function splitFrontMatter(text: string): FrontMatter {
  const opening = OPENING.exec(text);
  if (opening) return splitFenced(text, opening);
  if (JSON_OPENING.test(text)) {
    const head = text.slice(0, endOfObject(text));
    return { values: () => parseKeys(head, 'json', 1), head, body: text.slice(head.length) };
  }
  refuseStrayKeys(text);
  return { values: () => ({}), head: '', body: text };
}

function splitFenced(text: string, [opening, blank = '', written, language = '']: RegExpExecArray): FrontMatter {
  const fence = written === '+++' ? '+++' : '---';
  const line = lineAt(text, blank.length);
  const format = language ? formatOf(`.${language}`) : fence === '+++' ? 'toml' : 'yaml';
  if (!format) {
    const message = `front matter in "${language}" is not read, and never run. Write it in YAML, TOML or JSON.`;
    throw new SiteError({ line, message });
  }

  const search = CLOSING[fence];
  search.lastIndex = opening.length;
  const closing = search.exec(text);
  if (!closing) {
    throw new SiteError({
      line,
      message: `the front matter is never closed. Put ${fence} on a line of its own after it.`,
    });
  }
  const close = closing[0].trimEnd();
  if (close !== fence && close !== '...') {
    const message = `the front matter ends with "${close}". End it with exactly ${fence}, on a line of its own.`;
    throw new SiteError({ line: lineAt(text, closing.index), message });
  }

  const head = text.slice(0, search.lastIndex + 1);
  const source = text.slice(opening.length, closing.index);
  const values = (): Record<string, Json> => {
    const flat = format === 'yaml' && readFlatYaml(source);
    return flat || (HAS_VALUES.test(source) ? parseKeys(`\n${source.slice(0, -1)}`, format, line) : {});
  };
  return { values, head, body: text.slice(head.length) };
}

function parseKeys(source: string, format: Format, line: number): Record<string, Json> {
  const value = parseData(source, format, line) ?? {};
  if (typeof value === 'object' && !Array.isArray(value)) return value;
  const remedy =
    'Write lines such as "title: Home", with a space after the colon. For a rule across the page, use ***.';
  throw new SiteError({ line, message: `the front matter holds no keys. ${remedy}` });
}

function endOfObject(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:\\.|[^"\\\n])*"|[{}]/g)) {
    if (token === '{') depth++;
    if (token === '}' && --depth === 0) return index + 1;
  }
  const message = 'the JSON front matter is never closed. Put } on a line of its own after it.';
  throw new SiteError({ line: lineAt(text, text.indexOf('{')), message });
}

/** Finds front matter whose opening fence is misspelt, missing, or not the first thing in the file. */
function refuseStrayKeys(text: string): void {
  const top = text.slice(0, 2000).split(/```|~~~|<pre/, 1)[0] ?? '';
  const firstBlock = /^[-+–—\s]*(?:.*\S.*\n?)*/.exec(top)?.[0] ?? '';
  const key = (FENCE_LIKE.test(firstBlock) && KEY_LINE.exec(firstBlock)) || DRAFT_LINE.exec(top);
  if (!key) return;
  const fence = FENCE_LIKE.exec(top.slice(0, key.index));
  const cause = 'this looks like front matter, but the file does not start with its fence.';
  const message = `${cause} Make the first line exactly --- (+++ for TOML), and close it with the same.`;
  throw new SiteError({ line: lineAt(text, (fence ?? key).index), message });
}
