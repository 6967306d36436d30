import { diffArrays } from 'diff';

/** The pieces `start` to `end` of the base, and what one side has in their place. */
interface Hunk {
  start: number;
  end: number;
  pieces: string[];
  isMine: boolean;
}

export interface Merged {
  text: string;
  /** Both changed the same words. The text then has those lines twice: theirs, and then mine. */
  clashes: boolean;
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const wordsOf = (text: string): string[] => text.match(/\s+|\S+/g) ?? [];

function hunksOf(base: string[], side: string[], isMine: boolean): Hunk[] {
  const changes = diffArrays(base, side, { timeout: 2000 });
  if (!changes) return [{ start: 0, end: base.length, pieces: side, isMine }];
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    if ((added || removed) && hunks.at(-1)?.end !== at) hunks.push({ start: at, end: at, pieces: [], isMine });
    if (!added) at += value.length;
    const hunk = hunks.at(-1);
    if (hunk && added) hunk.pieces = value;
    if (hunk && removed) hunk.end = at;
  }
  return hunks;
}

/** Hunks that touch the same pieces, or add at the same place. */
function inGroups(hunks: Hunk[]): { start: number; end: number; hunks: Hunk[] }[] {
  const groups: ReturnType<typeof inGroups> = [];
  for (const hunk of hunks.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = groups.at(-1);
    if (last && (hunk.start < last.end || hunk.end === last.start)) {
      last.hunks.push(hunk);
      last.end = Math.max(last.end, hunk.end);
    } else groups.push({ start: hunk.start, end: hunk.end, hunks: [hunk] });
  }
  return groups;
}

type Versions = [base: string, theirs: string, mine: string];

function mergeBy(
  split: (text: string) => string[],
  versions: Versions,
  settle: (versions: Versions) => Merged,
): Merged {
  const [base = [], theirs = [], mine = []] = versions.map(split);
  const merged = { text: '', clashes: false };
  let done = 0;
  for (const { start, end, hunks } of inGroups([...hunksOf(base, theirs, false), ...hunksOf(base, mine, true)])) {
    const versionOf = (own: Hunk[]): string =>
      own.map((hunk, at) => [...base.slice(own[at - 1]?.end ?? start, hunk.start), ...hunk.pieces].join('')).join('') +
      base.slice(own.at(-1)?.end ?? start, end).join('');
    const [old, their, my] = [[], hunks.filter((hunk) => !hunk.isMine), hunks.filter((hunk) => hunk.isMine)].map(
      versionOf,
    ) as Versions;
    const agreed = their === old || their === my ? my : my === old ? their : undefined;
    const { text, clashes } = agreed === undefined ? settle([old, their, my]) : { text: agreed, clashes: false };
    merged.text += base.slice(done, start).join('') + text;
    merged.clashes ||= clashes;
    done = end;
  }
  return { ...merged, text: merged.text + base.slice(done).join('') };
}

/** A paragraph is often one line, so two changes to a line are tried word by word. */
function mergeLines([base, theirs, mine]: Versions): Merged {
  const byWords = mergeBy(wordsOf, [base, theirs, mine], () => ({ text: '', clashes: true }));
  if (!byWords.clashes) return byWords;
  return { text: theirs + (theirs && !theirs.endsWith('\n') ? '\n' : '') + mine, clashes: true };
}

/** Joins two changes of one text, and drops no word that either of them added. */
export function merge(base: string, theirs: string, mine: string): Merged {
  // Without an end to the last line, what one side adds to it would run into what the other adds below.
  const ended = [base, theirs, mine].map((text) => (text.endsWith('\n') || !text ? text : `${text}\n`)) as Versions;
  const { text, clashes } = mergeBy(linesOf, ended, mergeLines);
  const decides = theirs.endsWith('\n') === base.endsWith('\n') ? mine : theirs;
  return { text: decides.endsWith('\n') || !decides ? text : text.replace(/\n$/, ''), clashes };
}
