import type { Report } from '../diagnostics/problem.ts';
import { lineAt } from '../formats/text.ts';
import { Ids } from './ids.ts';
import { markAlerts } from './markdown/alerts.ts';
import { splitAtDirectives } from './markdown/containers.ts';
import type { Dialect } from './markdown/dialect.ts';
import { markDirectives, type Syntax } from './markdown/directives.ts';
import { withEmoji } from './markdown/emoji.ts';
import type { Dollars } from './markdown/formulas.ts';
import { type Identified, identifyHeadings } from './markdown/headings.ts';
import { excessIn } from './markdown/limits.ts';
import { renderMarkdown } from './markdown/markdown.ts';
import { changeProse } from './markdown/prose.ts';
import type { Body } from './page-meta.ts';

/** Compiles Markdown, or HTML if `file` is named so. `firstLine` is where `text` starts in the file. */
export function compileBody(file: string, text: string, firstLine: number, report: Report, dialect?: Dialect): Body {
  return compileAs(syntaxOf(file), { file, text, firstLine, dialect }, new Ids(), report);
}

export function syntaxOf(file: string): Syntax {
  return /\.html?$/i.test(file) ? 'html' : 'markdown';
}

/** `ids` holds the ids that the page already uses, and gains those of this text. */
export function compileAs(
  syntax: Syntax,
  { file, text, firstLine, dialect = {} }: { file: string; text: string; firstLine: number; dialect?: Dialect },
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
  const compiled =
    syntax === 'html' ? marked.text : markAlerts(renderMarkdown(marked.text, dollarsOf(dialect)), marked, firstLine);
  const identified = identifyHeadings(compiled, ids);
  const { html, headings } = dialect.emoji && syntax === 'markdown' ? addEmoji(identified) : identified;
  return { file, parts: splitAtDirectives(html, marked, file, report), headings };
}

function dollarsOf({ math }: Dialect): Dollars {
  if (math === undefined) return 'double';
  return math ? 'single' : 'none';
}

/** This comes after the ids, which on GitHub too are made from an emoji's name. */
function addEmoji({ html, headings }: Identified): Identified {
  return {
    html: changeProse(html, withEmoji),
    headings: headings.map((heading) => ({ ...heading, text: withEmoji(heading.text) })),
  };
}
