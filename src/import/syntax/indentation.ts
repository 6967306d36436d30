// Other Markdowns let HTML and tags be indented at will. In CommonMark, four spaces too many make code.

/** Stands after the margin of each line of code, so that no step takes the line for anything else. */
export const CODE_LINE = '\uFFFF';

const ITEM = /^ *(?:[-*+]|\d{1,9}[.)]|:) {1,4}(?=\S)|^ {0,3}(?=\[\^[^\]]+\]:)/;
const MARGIN = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*/;

export const isBlank = (line: string): boolean => /^[\s\uFFFF]*$/.test(line);

const withSpaces = (line: string): string => line.replace(/^[ \t]+/, (indent) => indent.replace(/ {0,3}\t/g, '    '));

export const indentOf = (line: string): number => withSpaces(line).search(/[^ ]|$/);

/** What stands before a line's text: indentation, and the marks of quotes and list items. */
export const leadOf = (line: string): string => MARGIN.exec(line)?.[0] ?? '';

/** What the following lines need before them to stay in the same quote or list item. */
export const marginOf = (line: string): string => leadOf(line).replace(/[^\t>]/g, ' ');

/** Removes up to `width` columns of indentation. A tab that is left over stays a tab, as a Makefile needs. */
export function outdent(line: string, width: number): string {
  let [column, index] = [0, 0];
  for (; column < width && /[ \t]/.test(line[index] ?? ''); index++) column += line[index] === '\t' ? 4 : 1;
  return ' '.repeat(Math.max(column - width, 0)) + line.slice(index);
}

/** Without the indentation that all its lines share, and without empty lines at either end. */
export function dedent(text: string): string {
  const lines = text.split('\n');
  const shared = lines.reduce((least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line))), 999);
  return lines
    .map((line) => outdent(line, shared))
    .join('\n')
    .replace(/^\s*\n|\s+$/g, '');
}

/** A block of several lines, to stand where `before` ends, with an empty line on either side. */
export function placeBlock(block: string, before: string): string {
  const margin = marginOf(before);
  const startsItem = /^[ \t>]*(?:[-*+]|\d+[.)])[ \t]+$/.test(before);
  return `${startsItem ? '' : '\n\n'}${block}\n\n`.replaceAll('\n', `\n${margin}`);
}

/** Follows the list items that are open, line by line. Gives how far each line is indented within its item. */
export function listTracker(): (line: string) => number {
  const offsets = [0];
  return (line) => {
    const indent = indentOf(line);
    while ((offsets.at(-1) ?? 0) > indent) offsets.pop();
    const excess = indent - (offsets.at(-1) ?? 0);
    const item = excess < 4 ? ITEM.exec(withSpaces(line)) : null;
    if (item) offsets.push(item[0].trim() ? item[0].length : indent + 4);
    return excess;
  };
}

/** Takes away indentation that would make code of what was none, and the empty lines that converting left in rows. */
export function tidy(text: string): string {
  const excessOf = listTracker();
  const shifts: { from: number; by: number }[] = [];
  const lines: string[] = [];
  for (const written of text.split('\n')) {
    const isCode = written.includes(CODE_LINE);
    const follows = lines.at(-1) ?? '';
    if (!isCode && /^[\s>]*$/.test(written)) {
      if (written.trim() !== follows.trim()) lines.push(written.trimEnd());
      continue;
    }
    while (!isCode && (shifts.at(-1)?.from ?? 0) > indentOf(written)) shifts.pop();
    const by = shifts.at(-1)?.by ?? 0;
    const line = outdent(written, by);
    const excess = isCode ? 0 : excessOf(line);
    const startsBlock = follows === '' || /^\s*(?:::|```|~~~|#)/.test(follows) || /^\s*(?:::|```|~~~)/.test(line);
    if (excess < 4 || !startsBlock) {
      lines.push(line);
      continue;
    }
    shifts.push({ from: indentOf(written), by: by + excess });
    lines.push(outdent(line, excess));
    excessOf(outdent(line, excess));
  }
  return lines.join('\n').trimEnd();
}
