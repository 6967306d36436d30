import { textOf } from '../plain-text.ts';
import { addMarker, type Marked } from './directives.ts';

export const ALERT_BLOCK = 'alert_quote';

const KINDS = 'note|tip|important|warning|caution|info|danger';
const QUOTE = new RegExp(
  String.raw`<blockquote>\n<p>\[!(${KINDS})\][+-]?(.*?)(</p>\n|\n)|<(/?)blockquote\b[^<>]*>`,
  'gi',
);
const WRITTEN = new RegExp(String.raw`>[ \t]*\[!(?:${KINDS})\]`, 'i');

/** Turns each of GitHub's alerts, a quote that starts with `[!NOTE]` or the like, into a block. */
export function markAlerts(html: string, marked: Marked, firstLine: number): string {
  if (!html.includes('[!')) return html;
  const lines = marked.text.split('\n').flatMap((text, at) => (WRITTEN.test(text) ? firstLine + at : []));
  let count = 0;
  /** For each open quote, its line if it is an alert. */
  const open: (number | undefined)[] = [];
  return html.replace(QUOTE, (whole, kind?: string, title: string = '', end?: string, slash?: string) => {
    if (kind) {
      const line = lines[count++] ?? firstLine;
      open.push(line);
      const options = { type: kind.toLowerCase(), title: textOf(title) };
      const marker = addMarker(marked, { written: whole, colons: 0, name: ALERT_BLOCK, rest: '', options, line });
      return end === '\n' ? `${marker}<p>` : marker;
    }
    if (!slash) open.push(undefined);
    const line = slash ? open.pop() : undefined;
    return line === undefined ? whole : addMarker(marked, { written: whole, colons: 0, name: '', rest: '', line });
  });
}
