import type { Report } from '../../diagnostics/problem.ts';
import type { BlockUse, Part } from '../page-meta.ts';
import { parseTitleAndOptions } from './directive-options.ts';
import type { Directive, Marked } from './directives.ts';
import { escapeText } from './entities.ts';
import { DEEPEST, tooDeep } from './limits.ts';

interface Container {
  directive: Directive;
  parts: Part[];
  /** Where its content starts in the HTML. */
  start: number;
  /** The first container that ended inside it: how many of its parts reach that far, and where that is. */
  inner?: { count: number; end: number; line: number };
}

/** VitePress lets these go without a closing line. Any other block might hide its content, so its end is not guessed. */
const MAY_STAY_OPEN = /^(?:note|tip|important|warning|caution|info|danger|success|details|tabs|code-group)$/;
const VERBATIM = /<!--[\s\S]*?(?:-->|$)|<(pre|code|script|style|textarea)[\s>][\s\S]*?<\/\1\s*>/.source;

/** Cuts compiled HTML at its markers, and puts back as text those that turned out to be in code or a comment. */
export function splitAtDirectives(html: string, { marker, directives }: Marked, file: string, report: Report): Part[] {
  if (directives.length === 0) return html.trim() ? [html] : [];
  const top: Part[] = [];
  const open: Container[] = [];
  const markers = new RegExp(`(<|&lt;)\\?${marker} (\\d+)\\?(?:>|&gt;)`, 'g');
  let done = 0;

  const addHtmlUpTo = (end: number): void => {
    const text = html.slice(done, end).replace(markers, (whole, start: string, index: string) => {
      const written = directives[Number(index)]?.written ?? whole;
      return start === '<' ? written : escapeText(written);
    });
    if (text.trim()) (open.at(-1)?.parts ?? top).push(text);
  };
  const noteEnd = (end: number, line: number, colons: number): void => {
    const parent = open.at(-1);
    if (parent && parent.directive.colons <= colons) parent.inner ??= { count: parent.parts.length, end, line };
  };
  /** Ends the containers that have no closing line: with the first one inside them, as in VitePress, or else at `limit`. */
  const endUnclosed = (keep: number, limit: number): void => {
    while (open.length > keep) {
      const { directive, parts, start, inner } = open.pop() as Container;
      const { colons, name, line, short } = directive;
      const fence = ':'.repeat(colons);
      const remedy = `Put ${fence} on a line of its own after its content, indented alike`;
      if (!(short || MAY_STAY_OPEN.test(name)) || !isBalanced(html.slice(start, inner?.end ?? limit))) {
        report.error({ file, line }, `${fence}${name} is never closed. ${remedy}, or write ::${name} if it has none.`);
        continue;
      }
      const extent = inner ? `ends at line ${inner.line}` : 'ends with the page or block around it';
      if (!short)
        report.warn({ file, line }, `${fence}${name} has no closing line of its own, so it ${extent}. ${remedy}.`);
      if (!inner) continue;
      noteEnd(inner.end, inner.line, colons);
      for (const part of parts.splice(inner.count)) (open.at(-1)?.parts ?? top).push(part);
    }
  };

  for (const match of html.matchAll(new RegExp(`${VERBATIM}|<\\?${marker} (\\d+)\\?>\n?`, 'gi'))) {
    const directive = match[2] === undefined ? undefined : directives[Number(match[2])];
    if (!directive) continue;
    const { name, colons, line } = directive;
    if (!name && open.length === 0) {
      report.warn({ file, line }, `${directive.written.trim()} closes no block. Remove it, or open one with :::name.`);
      continue;
    }
    addHtmlUpTo(match.index);
    done = match.index + match[0].length;

    if (directive.short) {
      const group = open.findLastIndex((container) => container.directive.name === 'tabs');
      if (open[group + 1]?.directive.short) endUnclosed(group + 2, match.index);
    }
    const last = open.at(-1);
    if (last?.directive.short && (directive.short || (!name && colons > 0))) {
      open.pop();
      if (!isBalanced(html.slice(last.start, match.index))) {
        report.error({ file, line }, 'this ends a tab from another list item or quote. Indent it like :::tabs.');
      }
    }

    if (name) {
      const options =
        directive.options ?? report.attempt({ file, line }, () => parseTitleAndOptions(directive.rest)) ?? {};
      const use: BlockUse = { block: name, options, line };
      (open.at(-1)?.parts ?? top).push(use);
      if (colons === 2) continue;
      if (open.length === DEEPEST) {
        report.error({ file, line }, tooDeep('blocks'));
        return [];
      }
      use.parts = [];
      open.push({ directive, parts: use.parts, start: done });
    } else {
      const sameLength = open.findLastIndex(({ directive: each }) => each.colons === colons && !each.short);
      if (sameLength >= 0) endUnclosed(sameLength + 1, match.index);
      const closed = open.pop();
      noteEnd(match.index, line, colons);
      if (closed && !isBalanced(html.slice(closed.start, match.index))) {
        const cause = `this closes the block of line ${closed.directive.line} from another list item or quote.`;
        report.error({ file, line }, `${cause} Indent it like the line that opens the block.`);
      }
    }
  }
  addHtmlUpTo(html.length);
  endUnclosed(0, html.length);
  return top;
}

/** False if the HTML leaves or enters a list or quote, so that wrapping it would tear the page's markup. */
function isBalanced(html: string): boolean {
  const open: string[] = [];
  for (const [, , slash, name] of html.matchAll(new RegExp(`${VERBATIM}|<(/?)(ul|ol|li|blockquote)[\\s>]`, 'g'))) {
    if (!name) continue;
    if (!slash) open.push(name);
    // Raw HTML may leave out </li>, so a closing tag also closes what was opened after its element.
    else if (open.includes(name)) open.length = open.lastIndexOf(name);
    else return false;
  }
  return open.length === 0;
}
