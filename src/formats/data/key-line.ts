/**
 * The line of a key in YAML, TOML or JSON, else of the nearest key above it in `path`. It goes by the look of the
 * text, so it is only good for messages.
 */
export function lineOfKey(text: string, path: string[], firstLine = 1): number | undefined {
  const lines = text.split('\n');
  let found: number | undefined;
  for (const key of path) {
    const escaped = key.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const pattern = new RegExp(String.raw`(?:^[\s-]*|[{,.[]\s*)["']?${escaped}["']?(?:\s*[:=]|\.|\]+\s*$)`);
    const end = found === undefined ? lines.length : endOfValue(lines, found);
    let least = Infinity;
    // The same name may also be a key further in, so the match that starts furthest left wins.
    for (let index = found ?? 0; index < end; index++) {
      const line = lines[index] ?? '';
      const match = /^\s*#/.test(line) ? null : pattern.exec(line);
      const column = match ? match.index + match[0].indexOf(key) : Infinity;
      if (column < least) [found, least] = [index, column];
    }
  }
  return found === undefined ? undefined : firstLine + found;
}

/** The index of the first line that is no longer part of the key at `start`. */
function endOfValue(lines: string[], start: number): number {
  const first = lines[start] ?? '';
  // TOML's tables and dotted keys go on without indentation.
  if (/^\s*(?:\[|[\w.-]+\s*=)/.test(first)) return lines.length;
  const indent = first.search(/\S/);
  const end = lines.findIndex(
    (line, index) => index > start && /^\s*[^\s#-]/.test(line) && line.search(/\S/) <= indent,
  );
  return end < 0 ? lines.length : end;
}
