type Options = Record<string, string | number | boolean | undefined>;

function optionsOf(options: Options): string {
  const written = Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined || value === '') return [];
    if (typeof value !== 'string') return value === true ? name : `${name}=${value}`;
    // A comment's start would hide the directives after it.
    return `${name}="${value.replace(/\s+/g, ' ').replaceAll('<!--', '<!‑‑').replace(/["\\]/g, '\\$&')}"`;
  });
  return written.length > 0 ? `{${written.join(' ')}}` : '';
}

export function directive(name: string, options: Options = {}): string {
  return `::${name}${optionsOf(options)}`;
}

/** A block with content. Its fence is longer than any inside it, which shows a reader what closes what. */
export function container(name: string, options: Options, content: string): string {
  const longest = (content.match(/^:{3,}$/gm) ?? []).reduce((most, fence) => Math.max(most, fence.length), 2);
  const fence = ':'.repeat(longest + 1);
  return `${fence}${name}${optionsOf(options)}\n\n${content}\n\n${fence}`;
}

/** Side by side, by the blocks of the theme that the import writes. */
export function columns(parts: { text: string; span?: number }[]): string {
  const filled = parts.filter(({ text }) => text);
  if (filled.length < 2) return filled[0]?.text ?? '';
  const isEven = filled.every(({ span }) => span === filled[0]?.span);
  const inside = filled.map(({ text, span }) => container('column', { span: isEven ? undefined : span }, text));
  return container('columns', {}, inside.join('\n'));
}
