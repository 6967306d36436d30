// kramdown's `markdown="1"` asks for Markdown inside raw HTML. CommonMark gives the same to whatever stands between
// blank lines, so the source is rewritten to that. It stays one document, whose links and footnotes work throughout.
import type { MdastNode } from 'satteri';
import { parser } from './parser.ts';

/** Raw HTML in the source, and the block that it is or is part of. */
interface Raw {
  start: number;
  end: number;
  block: MdastNode;
}

export const ATTRIBUTE = /\smarkdown\s*=\s*(["']?)(1|block|span)\1(?=[\s>])/;
const OPENING_TAG = /<!--[\s\S]*?-->|<(pre|script|style|textarea)\b[\s\S]*?<\/\1>|<([a-z][\w-]*)\s[^<>]*>/gi;
const PHRASING = /^(?:a|abbr|b|bdi|bdo|button|cite|del|em|i|ins|kbd|label|mark|q|s|small|span|strong|sub|sup|u)$/i;
const HOLDS_PHRASING = /^(?:p|h[1-6]|dt|summary|caption|legend|address|th)$/i;

// Tags that steer the parser and are then taken out again.
const KEEP_INLINE = '<wbr precast-inline>';
const NO_PARAGRAPH = '<wbr precast-bare>';
const RESUME_HTML = '<div precast-resume>';

export function hasMarkdownAttribute(text: string): boolean {
  // A search is quickest for text that starts with a rare letter.
  return text.includes('kdown') && ATTRIBUTE.test(text);
}

/** Rewrites the source, so that the marked elements' content is read as Markdown. */
export function openUp(text: string): string {
  if (!hasMarkdownAttribute(text)) return text;
  let result = '';
  let done = 0;
  for (const raw of rawIn(parser().markdownToMdast(text, { features: { frontmatter: false } }))) {
    for (const match of text.slice(raw.start, raw.end).matchAll(OPENING_TAG)) {
      const [tag, , name] = match;
      const start = raw.start + match.index;
      const mode = ATTRIBUTE.exec(tag)?.[2];
      if (!name || !mode || start < done) continue;
      result += text.slice(done, start);
      done = start + tag.length;
      const plainTag = tag.replace(ATTRIBUTE, '');
      const inParagraph = raw.block.type === 'paragraph';
      if (raw.block.type !== 'html' && (!inParagraph || PHRASING.test(name))) {
        result += plainTag;
        continue;
      }

      const margin = marginOf(raw.block, text);
      const gap = `\n${margin}\n${margin}`;
      const [contentEnd, end] = closingTagOf(name, text, done);
      const content = text.slice(done, contentEnd).replace(new RegExp(`\n[ \t>]{0,${margin.length}}`, 'g'), '\n');
      const inline = mode === 'span' || (mode === '1' && (PHRASING.test(name) || HOLDS_PHRASING.test(name)));
      const inside = openUp(inline ? asPhrasing(content) : asBlocks(content)).replaceAll('\n', `\n${margin}`);
      result += `${inParagraph ? gap : ''}${plainTag}${gap}${inside}${gap}${RESUME_HTML}${text.slice(contentEnd, end)}`;
      // Markdown on the next line would otherwise count as part of the closing tag's HTML.
      if (/^[ \t]*\n[ \t>]*[^\s<>]/.test(text.slice(end, end + 200))) result += `\n${margin}`;
      done = end;
    }
  }
  return result + text.slice(done);
}

/** Takes out of the HTML what `openUp` put in. */
export function closeUp(html: string): string {
  return html
    .replace(new RegExp(`\n?<p>${NO_PARAGRAPH}([^]*?)</p>\n`, 'g'), '$1')
    .replace(/(?:<|&lt;)(?:wbr|div) precast-(?:inline|bare|resume)(?:>|&gt;)/g, '');
}

function rawIn(node: MdastNode, parent?: MdastNode): Raw[] {
  if (node.type === 'html') {
    return [{ start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0, block: parent ?? node }];
  }
  const holdsText = node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell';
  const block = parent ?? (holdsText ? node : undefined);
  return 'children' in node ? node.children.flatMap((child) => rawIn(child, block)) : [];
}

/** What a new line must start with to stay in the same list item or quote as `block`. */
function marginOf(block: MdastNode, text: string): string {
  const start = block.position?.start.offset ?? 0;
  return text.slice(text.lastIndexOf('\n', start) + 1, start).replace(/[^>\t]/g, ' ');
}

/** Where the element's closing tag starts and ends. An element that has none runs to the end of the text. */
function closingTagOf(name: string, text: string, from: number): [number, number] {
  const tags = new RegExp(`(\`{3,}|~{3,})[^]*?\\1|\`[^\`\n]+\`|<!--[^]*?-->|<(/?)${name}(?:\\s[^<>]*)?>`, 'gi');
  tags.lastIndex = from;
  let depth = 1;
  for (const match of text.matchAll(tags)) {
    if (match[2] !== undefined) depth += match[2] ? -1 : 1;
    if (depth === 0) return [match.index, match.index + match[0].length];
  }
  return [text.length, text.length];
}

function asPhrasing(content: string): string {
  return content.trim() && NO_PARAGRAPH + content.trim().replace(/\n\s*/g, '\n');
}

/** Content is indented to show the nesting of the HTML, which must not make it code. */
function asBlocks(content: string): string {
  const [first = '', ...lines] = content.trimEnd().split('\n');
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return (
    [first, ...lines.map((line) => line.slice(indent))]
      .join('\n')
      .trim()
      // An image alone on its line would start raw HTML, and take the text below it along.
      .replace(/^[ \t]*<(?:img|br|a|span)\b[^<>\n]*>(?=[ \t]*\n[ \t]*\S)/gim, `$&${KEEP_INLINE}`)
  );
}
