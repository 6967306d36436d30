import type { CompileOptions } from 'satteri';
import { hasCjk, steerAroundCjk, withoutSteering } from './cjk.ts';
import { hasFenceOptions, keepFenceOptions, markFences } from './fences.ts';
import { type Dollars, putBackFormulas, takeOutFormulas } from './formulas.ts';
import { withLineNotes } from './line-notes.ts';
import { closeUp, hasMarkdownAttribute, openUp } from './markdown-attribute.ts';
import { parser } from './parser.ts';

// Directive mode stays off, because it would take the second half of `10:30`.
const OPTIONS = { features: { frontmatter: false, definitionList: true } };

/** A task's checkbox, and its words up to the end of the item or the first block inside it. */
const TASK =
  /(<li class="task-list-item">\s*(?:<p>)?)(<input [^>]*>.*?)(?=\s*<\/?(?:li|p|ul|ol|pre|div|table|blockquote|h[1-6r]|\?\w+)[\s>])/gs;

function labelTasks(html: string): string {
  return html.includes('task-list-item') ? html.replace(TASK, '$1<label>$2</label>') : html;
}

/** The Markdown that any text may use, a page's or not. `mdastPlugins` must not be asynchronous. */
export function parseMarkdown(text: string, mdastPlugins?: CompileOptions['mdastPlugins']): string {
  const isCjk = hasCjk(text);
  const options = mdastPlugins ? { ...OPTIONS, mdastPlugins } : OPTIONS;
  const { html } = parser().markdownToHtml(isCjk ? steerAroundCjk(text) : text, options) as { html: string };
  return labelTasks(isCjk ? withoutSteering(html) : html);
}

/** The Markdown of a page or an area. */
export function renderMarkdown(written: string, dollars: Dollars = 'double'): string {
  const opens = hasMarkdownAttribute(written);
  const { text, formulas } = takeOutFormulas(opens ? openUp(written) : written, dollars);
  const html = hasFenceOptions(text) ? markFences(parseMarkdown(keepFenceOptions(text))) : parseMarkdown(text);
  return putBackFormulas(withLineNotes(opens ? closeUp(html) : html), formulas);
}
