import { hasCjk, steerAroundCjk, withoutSteering } from './cjk.ts';
import { closeUp, hasMarkdownAttribute, openUp } from './markdown-attribute.ts';
import { parser } from './parser.ts';

// Directive mode stays off, because it would take the second half of `10:30`.
const OPTIONS = { features: { frontmatter: false } };

/** A task's checkbox, and its words up to the end of the item or the first block inside it. */
const TASK =
  /(<li class="task-list-item">\s*(?:<p>)?)(<input [^>]*>.*?)(?=\s*<\/?(?:li|p|ul|ol|pre|div|table|blockquote|h[1-6r]|\?\w+)[\s>])/gs;

function parse(text: string): string {
  const { markdownToHtml } = parser();
  if (!hasCjk(text)) return markdownToHtml(text, OPTIONS).html;
  return withoutSteering(markdownToHtml(steerAroundCjk(text), OPTIONS).html);
}

export function renderMarkdown(text: string): string {
  const html = hasMarkdownAttribute(text) ? closeUp(parse(openUp(text))) : parse(text);
  return html.includes('task-list-item') ? html.replace(TASK, '$1<label>$2</label>') : html;
}
