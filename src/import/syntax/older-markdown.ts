const DEFINITION = String.raw`[ \t]*\[[^\]\n]+\]:[ \t]`;

/** What kramdown and Python-Markdown take, and CommonMark would show as text. */
export function asCommonMark(text: string): string {
  return text
    .replace(new RegExp(String.raw`^(?!${DEFINITION}|\s*$)(.+)\n(?=${DEFINITION})`, 'gm'), '$1\n\n')
    .replace(/^(#{2,6})(?=[^\s#])/gm, '$1 ')
    .replace(/(<[a-z][^<>]*\smarkdown)(?=[\s>])/g, '$1="1"')
    .replace(/\{::comment\}([\s\S]*?)\{:\/(?:comment)?\}/g, '')
    .replace(/\{::(?:options[^}]*|nomarkdown[^}]*)\}|\{:\/(?:nomarkdown)?\}/g, '')
    .replace(
      /^(<\/(?:div|p|table|figure|details|center|iframe)>|<(?:br|hr) ?\/?>|<img [^<>]*>|<a [^<>]*><\/a>)[ \t]*\n(?=[^\s<{])/gm,
      '$1\n\n',
    );
}
