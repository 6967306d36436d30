// Each line that looks like a directive is swapped for a marker before compiling. Where the marker ends up tells what
// the line was: the Markdown parser escapes it in code, and leaves it standing between blocks everywhere else.
import type { BlockUse } from '../page-meta.ts';
import { mayHaveToc, type ShortForm, shortFormReader } from './short-forms.ts';

export type Syntax = 'markdown' | 'html';

export interface Directive {
  written: string;
  colons: number;
  /** Empty for the line that closes a container. */
  name: string;
  rest: string;
  /** Given instead of `rest`, for a block that was not written as a directive. */
  options?: BlockUse['options'];
  /** A tab written as `== Label`, which lasts until the next one or the end of its group. */
  short?: boolean;
  line: number;
}

export interface Marked {
  text: string;
  /** The markers' name, which the text itself does not hold. */
  marker: string;
  directives: Directive[];
}

const MARKER = 'precastblock';
const MARGIN = { markdown: /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)]|\[\^[^\]]+\]:)[ \t])*(?=::)/, html: /^[ \t]*(?=::)/ };
/** Code has many double colons, as in `std::io`, but not after a space or at the start of a line. */
const MAY_HAVE_DIRECTIVE = /::(?<![^\s>]::)/;
const DIRECTIVE = /^(?:::(?=[a-z])|:{3,}[ \t]*)([a-z][\w-]*)?[ \t]*(.*)$/i;
/** A marker would end the paragraph, and with it a comment that starts in the middle of one. */
const COMMENT_IN_PARAGRAPH = /`[^`\n]+`|<!--(?:(?!\n\s*\n|```)[\s\S])*?-->/g;

/** Unlike a comment, a processing instruction cannot end a comment that is around it. */
export function addMarker(marked: Marked, directive: Directive): string {
  if (marked.directives.length === 0) while (marked.text.includes(marked.marker)) marked.marker += 'x';
  return `<?${marked.marker} ${marked.directives.push(directive) - 1}?>`;
}

function commentsIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(COMMENT_IN_PARAGRAPH)].filter(([found]) => found.startsWith('<'));
}

export function markDirectives(text: string, syntax: Syntax, firstLine: number): Marked {
  const marked: Marked = { text, marker: MARKER, directives: [] };
  if (!(text.includes('::') && MAY_HAVE_DIRECTIVE.test(text)) && !mayHaveToc(text)) return marked;

  const shortForm = syntax === 'markdown' ? shortFormReader() : undefined;
  const comments = text.includes('<!--') ? commentsIn(text).reverse() : [];
  let comment = comments.pop();
  let offset = 0;
  const lines = text.split('\n').map((line, index) => {
    const start = offset;
    offset += line.length + 1;
    const short = shortForm?.(line);
    const margin = short?.margin ?? MARGIN[syntax].exec(line)?.[0];
    if (margin === undefined) return line;
    const directive = short ? fromShortForm(short) : readDirective(line.slice(margin.length));
    if (!directive) return line;
    while (comment && comment.index + comment[0].length <= start) comment = comments.pop();
    if (comment && comment.index < start) return line;
    return margin + addMarker(marked, { ...directive, line: firstLine + index });
  });
  return { ...marked, text: lines.join('\n') };
}

function readDirective(written: string): Omit<Directive, 'line'> | undefined {
  const [whole, name = '', rest = ''] = DIRECTIVE.exec(written.trimEnd()) ?? [];
  const colons = written.search(/[^:]|$/);
  return whole && !isProse(colons, name, rest) ? { written, colons, name, rest } : undefined;
}

function fromShortForm({ written, label }: ShortForm): Omit<Directive, 'line'> {
  if (label === undefined) return { written, colons: 2, name: 'toc', rest: '' };
  return { written, colons: 3, name: 'tab', rest: '', options: { title: label }, short: true };
}

/** `::before is a selector` and `::note{…} makes a box` are sentences. */
function isProse(colons: number, name: string, rest: string): boolean {
  if (!rest) return false;
  if (!name) return true;
  return colons === 2 && (!rest.startsWith('{') || /\}[^{}"]*\p{L}[^{}"]*$/u.test(rest));
}
