// What is done to Liquid before it is worked out.

import { escapeHtml } from '../../formats/html.ts';
import { directive } from '../directive.ts';
import type { PageScope } from '../reading/old-site.ts';
import { escapeDirectives, fenced, hide, hideCode, reveal } from '../syntax/code.ts';
import { dedent, placeBlock } from '../syntax/indentation.ts';

const pair = (name: string): RegExp =>
  new RegExp(String.raw`\{%-?\s*${name}\b([^%]*?)-?%\}([\s\S]*?)\{%-?\s*end${name}\s*-?%\}`, 'g');
const RAW = pair('raw');
const HIGHLIGHT = pair('highlight');
const LOOP = /\{%-?\s*(?:for\s+\w+\s+in\s+([^%]*?)|endfor)\s*-?%\}/g;
const POSTS = /^(?:site|paginator)\.(?:posts|(categories|tags)\.([\w-]+))(?:\s+limit\s*:\s*(\d+))?$/;
const HIDDEN_TAG = new RegExp(`${hide('{')}[${hide('{%')}].*?[${hide('}%')}]${hide('}')}`, 'g');
/** Follows each brace that `raw` protects, so that it is not reported as a tag in code. */
const IS_RAW = '\uFFFE';

const lineBefore = (text: string, at: number): string => text.slice(text.lastIndexOf('\n', at - 1) + 1, at);

/** A `raw` tag on a line of its own takes the line with it. */
function withoutRaw(text: string): string {
  const joined = text.replace(/^[ \t]*(\{%-?\s*(?:end)?raw\s*-?%\})[ \t]*\n/gm, '$1');
  return joined.replace(RAW, (_, __, raw: string) => raw.replace(/\{(?=[{%])/g, hide('{') + IS_RAW));
}

function withFences(text: string, isMarkdown: boolean): string {
  return text.replace(HIGHLIGHT, (_, written: string, inside: string, at: number) => {
    const [language = '', ...options] = written.trim().split(/\s+/);
    const code = dedent(inside);
    if (!isMarkdown) return `<pre><code>${hide(escapeHtml(reveal(code)))}</code></pre>`;
    const info = [language, ...options].join(' ').replace('mark_lines', 'hl_lines');
    return placeBlock(fenced(code, info), lineBefore(text, at));
  });
}

/** A loop over the posts becomes a list that stays up to date. */
function withPostLists(text: string, scope: PageScope): string {
  let result = '';
  let [done, depth] = [0, 0];
  let list: string | undefined;
  for (const { 0: tag, 1: over, index } of text.matchAll(LOOP)) {
    if (over !== undefined && depth++ === 0) {
      const [isPosts, key, term, limit] = POSTS.exec(reveal(over)) ?? [];
      list =
        isPosts &&
        directive('page_list', { where: key ? `${key} = ${term}` : 'date !=', limit: Number(limit) || undefined });
      if (list) result += text.slice(done, index).replace(/<[ou]l\b[^<>]*>\s*$/, '');
      else scope.task('A Liquid loop is written out as it is now, and will not follow changes.', tag);
    }
    if (over !== undefined || --depth > 0 || !list) continue;
    result += `\n\n${list}\n\n`;
    done = index + tag.length + (/^\s*<\/[ou]l>/.exec(text.slice(index + tag.length))?.[0].length ?? 0);
    list = undefined;
  }
  return result + text.slice(done);
}

/** Code stays as it is written, but for a loop's own variables, which would otherwise leave every row the same. */
function withLoopVariables(text: string, scope: PageScope): string {
  const own = new Set(['include', ...(text.match(/(?<=\{%-?\s*(?:for|assign|capture)\s+)\w+/g) ?? [])]);
  return text.replace(HIDDEN_TAG, (hidden) => {
    const tag = reveal(hidden);
    if (own.has(/^\{\{-?\s*(\w+)/.exec(tag)?.[1] ?? '')) return tag;
    if (/^\{\{-?\s*(?:site|page)\.|^\{%-?\s*include/.test(tag))
      scope.task('Jekyll filled in a Liquid tag inside code. It is left as it was written.', tag);
    return hidden;
  });
}

/** Text with its code hidden, and with no `raw`, `highlight` or loop over posts. */
export function prepareLiquid(text: string, scope: PageScope, isMarkdown: boolean): string {
  const hidden = escapeDirectives(hideCode(withoutRaw(text), { hasIndentedCode: isMarkdown }));
  const prepared = withPostLists(withLoopVariables(withFences(hidden, isMarkdown), scope), scope);
  // A tag that trims the space after it would pull a fence into its own line.
  return prepared.replaceAll(IS_RAW, '').replace(/-(?=[%}]\}\s*\n\s*(?:```|~~~))/g, '');
}
