import type { MarkdownOptions } from '../../api/markdown.ts';
import { digest } from '../../formats/hash.ts';
import { escapeHtml, Html } from '../../formats/html.ts';
import { excessIn } from './limits.ts';
import { parseMarkdown } from './markdown.ts';
import { parser } from './parser.ts';

/** Once raw HTML is text, every tag is the parser's, which puts the address first and escapes all in it. */
const ADDRESSED = /<(a href|img src)="([^"]*)"/g;
const HARMLESS = /^(?:(?:https?|mailto|tel):|[^:]*(?:[/?#]|$))/i;

function withHarmlessAddress(whole: string, start: string, address: string): string {
  if (!HARMLESS.test(address)) return start === 'a href' ? '<a' : '<img';
  return start === 'a href' && /^(?:https?:)?\/\//i.test(address) ? `${whole} rel="nofollow ugc"` : whole;
}

function parseUntrusted(text: string): string {
  const asText = parser().defineMdastPlugin({
    name: 'html-as-text',
    html: (node, tree) => {
      const words = { type: 'text', value: node.value } as const;
      const standsAlone = /^(?:root|blockquote|listItem|footnoteDefinition)$/.test(tree.parent(node)?.type ?? '');
      return standsAlone ? { type: 'paragraph', children: [words] } : words;
    },
  });
  return parseMarkdown(text, [asText]).replace(ADDRESSED, withHarmlessAddress);
}

/** A page may show many texts, and the footnotes of each must lead to its own. */
function withOwnFootnotes(html: string, text: string): string {
  if (!html.includes('data-footnotes')) return html;
  const prefix = `text-${digest(text).slice(0, 8)}-`;
  return html.replace(/ (?:id="|href="#|aria-describedby=")(?=user-content-fn|footnote-label")/g, `$&${prefix}`);
}

/** Markdown that is no page: a comment, a field or a title. This is `ctx.markdown`. */
export function renderSnippet(given: unknown, { html: keepsHtml, inline }: MarkdownOptions = {}): Html {
  const text = String(given ?? '').replace(/\r\n?/g, '\n');
  // A visitor's text must not be able to fail the page that shows it.
  if (excessIn(text, 'markdown')) return new Html(inline ? escapeHtml(text) : `<p>${escapeHtml(text)}</p>`);
  const parse = keepsHtml === true ? parseMarkdown : parseUntrusted;
  if (!inline) return new Html(withOwnFootnotes(parse(text), text));
  // After other text on its line, nothing can start a list, a heading or any other block.
  const line = `. ${text.trim().replace(/\s*\n\s*/g, ' ')}`;
  return new Html(parse(line).slice('<p>. '.length, -'</p>\n'.length));
}
