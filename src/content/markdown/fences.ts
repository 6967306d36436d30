// The parser keeps only the first word after a fence's backticks. So the spaces in that line are swapped for
// noncharacters, which carry the rest into the HTML. There it becomes a comment before the `<pre>`.

const SPACE = '\uFDD3';
const TAB = '\uFDD4';
const WITH_OPTIONS = /(?:```|~~~)[ \t]*(?:[^\s`~{[:,=]*[{[:,=]|[^\s`~]+[ \t]+\S)/;
const OPENING = /^((?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*(?:`{3,}(?=[^`\n]*$)|~{3,}(?!~))[ \t]*)(\S.*\S)/gm;
/** A first word with one of these is more than a language, as in `js{2}`, `ts:line-numbers` and `rust,ignore`. */
const PARSED = /<pre><code class="language-([^"{[:,=\uFDD3\uFDD4]*[{[:,=\uFDD3\uFDD4][^"]*)">/g;
const LANGUAGE = /^[^\s{[:,=]*(?=[\s{[:,]|$)/;

/** What stands before a fence that has options. They follow, escaped as in an attribute, and then `-->`. */
export const FENCE_MARK = '<!--precast:fence ';

export function hasFenceOptions(text: string): boolean {
  return (text.includes('```') || text.includes('~~~')) && WITH_OPTIONS.test(text);
}

export function keepFenceOptions(text: string): string {
  return text.replace(OPENING, (_, start, info: string) => start + info.replaceAll(' ', SPACE).replaceAll('\t', TAB));
}

const withSpaces = (html: string): string => html.replaceAll(SPACE, ' ').replaceAll(TAB, '\t');

function markFence(_: string, written: string): string {
  const info = withSpaces(written);
  const lang = LANGUAGE.exec(info)?.[0] ?? '';
  const options = info.slice(lang.length).trim().replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return `${FENCE_MARK}${options}--><pre><code${lang && ` class="language-${lang}"`}>`;
}

/** Parts each fence's options from its language. A line that only looked like a fence gets its spaces back. */
export function markFences(html: string): string {
  return withSpaces(html.replace(PARSED, markFence));
}
