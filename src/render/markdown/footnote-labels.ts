import { escapeHtml } from '../../formats/html.ts';
import { translateIn } from '../context/languages.ts';
import type { Frame } from '../reads/frame.ts';

const HEADING = /(<h2 class="sr-only" id="[^"<>]*footnote-label[^"<>]*">)Footnotes(?=<\/h2>)/g;
const BACK = /(<a [^<>]*data-footnote-backref="" aria-label=")Back to reference ([\d-]+)/g;

/** The parser labels footnotes in English, and one body can be shown in several languages. */
export function withFootnoteLabels(frame: Frame, html: string): string {
  if (!html.includes(' data-footnote')) return html;
  const t = translateIn(frame);
  return html
    .replace(HEADING, (_, tag: string) => tag + escapeHtml(t('footnotes.title')))
    .replace(BACK, (_, tag: string, number: string) => tag + escapeHtml(t('footnotes.back', { number })));
}
