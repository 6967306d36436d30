// VitePress marks a line of code with a comment, such as `// [!code ++]`. Each becomes an option of its fence.
import { FENCE_MARK } from './fences.ts';

const FENCE = new RegExp(`(?:${FENCE_MARK}([^>]*)-->)?(<pre><code[^<>]*>)([^<]*)(?=</code>)`, 'g');
const NOTE = / ?\[!code (?:(\+\+|--|highlight|hl|focus|warning|error)(?::(\d+))?|word:[^\]]+)\]/g;
const COMMENT = /\/\/|\/\*|#|--|;|%|&lt;!--/;
const EMPTY_COMMENT = /(?:\/\/|#|&lt;!-- ?--&gt;|--|;;?|%%?|\{\/\* ?\*\/\}|\/\* ?\*\/)$/;
const LAST_IN_LINE = /\[!code [^\]]+\] ?(?:\*\/\}?|--&gt;)?\s*$/;
const OPTIONS: Record<string, string> = { '++': 'ins', '--': 'del', error: 'del' };

function takeNotes(code: string): { code: string; options: string[] } {
  const lines: string[] = [];
  const options: string[] = [];
  for (const line of code.split('\n')) {
    const at = line.search(NOTE);
    if (at < 0 || !LAST_IN_LINE.test(line) || !COMMENT.test(line.slice(0, at))) {
      lines.push(line);
      continue;
    }
    const from = lines.length + 1;
    for (const [, kind, count = 1] of line.matchAll(NOTE)) {
      if (kind) options.push(`${OPTIONS[kind] ?? 'mark'}={${from}-${from + Number(count) - 1}}`);
    }
    const rest = line.replace(NOTE, '').trimEnd().replace(EMPTY_COMMENT, '').trimEnd();
    // A comment on a line of its own is about the next.
    if (rest) lines.push(rest);
  }
  return { code: lines.join('\n'), options };
}

export function withLineNotes(html: string): string {
  if (!html.includes('!code ')) return html;
  return html.replace(FENCE, (_, written: string | undefined, start: string, text: string) => {
    const { code, options } = takeNotes(text);
    const meta = [written ?? [], options].flat().join(' ');
    return (meta && `${FENCE_MARK}${meta}-->`) + start + code.replaceAll('[!!code ', '[!code ');
  });
}
