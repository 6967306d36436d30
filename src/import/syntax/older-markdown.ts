const DEFINITION = String.raw`[ \t]*\[[^\]\n]+\]:[ \t]`;

/** Rows need no closing sign. */
const OPEN_TABLE = /(?<=^|\n[ \t]*\n)(?:[ \t]*\|.*\|.*(?:\n|$)){2,}/g;
const TABLE = /(?<=^|\n[ \t]*\n)(?:[ \t]*\|.*\|[ \t]*(?:\n|$))+/g;
/** A link's address may have spaces. Its title is in quotes. */
const SPACED_LINK = /(?<=\]\()[^\s()<>"'{]+(?: +[^\s()<>"'{]+)+(?=(?: +"[^"\n]*")?\))/g;
const RULE = /^[ \t|:+=-]*[-=][ \t|:+=-]*$/;

/** A table needs a header, and a rule below that with as many cells. Other rules, and a footer's, are left out. */
function withOneRule(table: string): string {
  const lines = table.trimEnd().split('\n');
  const [first = '', ...rows] = lines.filter((line) => !RULE.test(line));
  const cellsOf = (line: string): string[] =>
    line
      .trim()
      .split(/(?<!\\)\|/)
      .slice(1, -1);
  const written = lines[lines.indexOf(first) + 1] ?? '';
  const marks = RULE.test(written) ? cellsOf(written) : undefined;
  const isWhole = marks?.length === cellsOf(first).length && marks.every((mark) => /^\s*:?-+:?\s*$/.test(mark));
  if (!first || (isWhole && lines.length === rows.length + 2)) return table;
  const rowOf = (cells: string[]): string => `${/^\s*/.exec(first)?.[0]}|${cells.join('|')}|`;
  const rule = rowOf(cellsOf(first).map((_, at) => (marks?.[at] ?? '-').trim().replace(/[^:]+|(?<=^:)$|^$/, '---')));
  const head = marks ? [first, rule] : [rowOf(cellsOf(first).map(() => ' ')), rule, first];
  return [...head, ...rows].join('\n') + table.slice(table.trimEnd().length);
}

/** What kramdown and Python-Markdown take, and CommonMark would show as text. */
export function asCommonMark(text: string): string {
  return text
    .replace(OPEN_TABLE, (table) => table.replace(/(?<![|\s])[ \t]*$/gm, ' |'))
    .replace(TABLE, withOneRule)
    .replace(/(\]\([^\s()]*\([^\s()]*)\\\)(?=\))/g, '$1)')
    .replace(SPACED_LINK, (link) => link.replaceAll(' ', '%20'))
    .replace(new RegExp(String.raw`^(?!${DEFINITION}|\s*$)(.+)\n(?=${DEFINITION})`, 'gm'), '$1\n\n')
    .replace(/^(<(?:em|strong|b|i|small|span|sup|sub)\b[^<>]*>)[ \t]*\n\s*(?=[^\s<])/gm, '$1')
    .replace(/^(#{2,6})(?=[^\s#])/gm, '$1 ')
    .replace(/(<[a-z][^<>]*\smarkdown)(?=[\s>])/g, '$1="1"')
    .replace(/\{::comment\}([\s\S]*?)\{:\/(?:comment)?\}/g, '')
    .replace(/\{::(?:options[^}]*|nomarkdown[^}]*)\}|\{:\/(?:nomarkdown)?\}/g, '')
    .replace(
      /^(<\/(?:div|p|table|figure|details|center|iframe)>|<(?:br|hr) ?\/?>|<img [^<>]*>|<a [^<>]*><\/a>)[ \t]*\n(?=[^\s<{]|<(?:em|strong|small)\b)/gm,
      '$1\n\n',
    );
}
