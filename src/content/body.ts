import type { Report } from '../diagnostics/problem.ts';
import { lineAt } from '../formats/text.ts';
import { Ids } from './ids.ts';
import { markDirectives, type Syntax, splitAtDirectives } from './markdown/directives.ts';
import { identifyHeadings } from './markdown/headings.ts';
import { excessIn } from './markdown/limits.ts';
import { renderMarkdown } from './markdown/markdown.ts';
import type { Body } from './page-meta.ts';

/** Compiles Markdown, or HTML if `file` is named so. `firstLine` is where `text` starts in the file. */
export function compileBody(file: string, text: string, firstLine: number, report: Report): Body {
  return compileAs(syntaxOf(file), { file, text, firstLine }, new Ids(), report);
}

export function syntaxOf(file: string): Syntax {
  return /\.html?$/i.test(file) ? 'html' : 'markdown';
}

/** `ids` holds the ids that the page already uses, and gains those of this text. */
export function compileAs(
  syntax: Syntax,
  { file, text, firstLine }: { file: string; text: string; firstLine: number },
  ids: Ids,
  report: Report,
): Body {
  const source = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  const excess = excessIn(source, syntax);
  if (excess) {
    report.error({ file, line: lineAt(source, excess.offset, firstLine) }, excess.message);
    return { file, parts: [], headings: [] };
  }
  const marked = markDirectives(source, syntax, firstLine);
  const { html, headings } = identifyHeadings(syntax === 'html' ? marked.text : renderMarkdown(marked.text), ids);
  return { file, parts: splitAtDirectives(html, marked, file, report), headings };
}
