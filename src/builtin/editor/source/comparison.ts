import { diffArrays } from 'diff';

/** A piece of a line. It is `marked` if the other side does not have it. */
interface Piece {
  text: string;
  marked: boolean;
}

/** Lines that both sides share, or what each has in one place. */
export type Row = { same: string } | { left: Piece[]; right: Piece[] };

const CONTEXT = 2;

const wordsOf = (text: string): string[] =>
  text.match(/\s+|[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|[^\s\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+/gu) ?? [];

function wordByWord(left: string, right: string): Row {
  const changes = diffArrays(wordsOf(left), wordsOf(right), { timeout: 200 });
  if (!changes) return { left: [{ text: left, marked: true }], right: [{ text: right, marked: true }] };
  const without = (other: 'added' | 'removed'): Piece[] =>
    changes
      .filter((change) => !change[other])
      .map(({ value, added, removed }) => ({ text: value.join(''), marked: added || removed }));
  return { left: without('added'), right: without('removed') };
}

function shortened(lines: string[], isFirst: boolean, isLast: boolean): string[] {
  if (lines.length <= 2 * CONTEXT + 1) return lines;
  return [...(isFirst ? [] : lines.slice(0, CONTEXT)), '…', ...(isLast ? [] : lines.slice(-CONTEXT))];
}

/** Two texts side by side, with a little of what they share around each difference. */
export function compare(left: string, right: string): Row[] {
  const [leftLines, rightLines] = [left, right].map((text) => (text ? text.replace(/\n$/, '').split('\n') : []));
  const changes = diffArrays(leftLines ?? [], rightLines ?? [], { timeout: 1000 });
  if (!changes) return [wordByWord(left, right)];
  return changes.flatMap<Row>(({ value, added, removed }, at) => {
    const next = changes[at + 1];
    if (removed) return wordByWord(value.join('\n'), next?.added ? next.value.join('\n') : '');
    if (added) return changes[at - 1]?.removed ? [] : wordByWord('', value.join('\n'));
    return { same: shortened(value, at === 0, !next).join('\n') };
  });
}
