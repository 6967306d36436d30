const NOT_PROSE =
  /<!--[\s\S]*?-->|<(?:pre|code|kbd|samp|script|style|textarea|svg|math)(?=[\s>])|<(?:[^>"']|"[^"]*"|'[^']*')*>/g;

/** Passes each run of text between tags through `change`, but for code and what is not shown. It is still escaped. */
export function changeProse(html: string, change: (text: string) => string): string {
  const changed = (text: string): string => (text.trim() ? change(text) : text);
  const markup = new RegExp(NOT_PROSE);
  let result = '';
  let done = 0;
  for (let match = markup.exec(html); match; match = markup.exec(html)) {
    if (!match[0].endsWith('>')) {
      const closing = html.indexOf(`</${match[0].slice(1)}>`, match.index);
      markup.lastIndex = closing < 0 ? html.length : closing;
    }
    result += changed(html.slice(done, match.index)) + html.slice(match.index, markup.lastIndex);
    done = markup.lastIndex;
  }
  return result + changed(html.slice(done));
}
