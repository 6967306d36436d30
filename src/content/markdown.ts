import { markdownToHtml } from 'satteri';
import { closeUp, hasMarkdownAttribute, openUp } from './markdown-attribute.ts';

// Directive mode stays off, because it would take the second half of `10:30`.
const OPTIONS = { features: { frontmatter: false } };

export function renderMarkdown(text: string): string {
  if (!hasMarkdownAttribute(text)) return markdownToHtml(text, OPTIONS).html;
  return closeUp(markdownToHtml(openUp(text), OPTIONS).html);
}
