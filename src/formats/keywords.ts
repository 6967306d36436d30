import { escapeHtml, Html } from './html.ts';

/** Latin, Greek and Cyrillic accents, and the optional vowels of Hebrew and Arabic. Other scripts spell with marks. */
export const ACCENTS: RegExp = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]|[\u0640\u00ad]/g;
/** Letters that Unicode does not take apart. */
export const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ς: 'σ',
};
const UNDIVIDED = RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;
const LETTER = /[\p{L}\p{N}\p{M}]/u;
const MOST_WORDS = 32;
/** As in site search, a shorter keyword does not find the words that start with it. */
const SHORTEST_PREFIX = 3;

/**
 * Text as keywords are compared: in lower case, without accents, and with full-width letters as ordinary ones.
 * @example foldText('Zürich') === 'zurich'
 */
export function foldText(text: string): string {
  return text.toLowerCase().replace(/[^\0-\x7f]+/g, (run) =>
    run
      .normalize('NFKD')
      .toLowerCase()
      .replace(ACCENTS, '')
      .replace(UNDIVIDED, (letter) => PLAIN[letter] ?? letter)
      .normalize(),
  );
}

export interface HighlightOptions {
  /** Marks a keyword only where a word starts with it, and one of under three letters only as a whole word. */
  wordStart?: boolean;
  /** Keeps about this many characters, from where most of the keywords are. */
  length?: number;
}

type Match = { start: number; end: number; word: string };

/** Folding changes lengths, so each folded unit remembers where in `text` its letter starts and ends. */
function matchesIn(text: string, keywords: string, wordStart: boolean): Match[] {
  const words = [...new Set(foldText(keywords).match(/[\p{L}\p{N}\p{M}]+/gu))].slice(0, MOST_WORDS);
  if (words.length === 0) return [];
  let folded = '';
  const [starts, ends]: [number[], number[]] = [[], []];
  for (const { 0: letter, index } of text.matchAll(/[\u1100-\u11ff]+|.[\p{M}\uff9e\uff9f]*/gsu)) {
    folded += foldText(letter);
    while (starts.length < folded.length) {
      starts.push(index);
      ends.push(index + letter.length);
    }
  }
  const isEdge = (at: number): boolean => {
    const [before = '', after = ''] = [folded[at - 1], folded[at]];
    return !LETTER.test(before) || !LETTER.test(after) || UNSPACED.test(before + after);
  };
  const startsWord = (word: string, at: number): boolean =>
    isEdge(at) && (word.length >= SHORTEST_PREFIX || isEdge(at + word.length));
  return [...folded.matchAll(RegExp(words.sort((a, b) => b.length - a.length).join('|'), 'gu'))]
    .filter(({ 0: word, index }) => !wordStart || startsWord(word, index))
    .map(({ 0: word, index }) => ({ start: starts[index] ?? 0, end: ends[index + word.length - 1] ?? 0, word }));
}

/** The stretch of `text` with the most different keywords, cut at spaces where there are any. */
function excerptOf(text: string, matches: Match[], length: number): [from: number, to: number] {
  const lead = Math.floor(length / 4);
  const first = matches.slice(0, 200);
  const scores = first.map(({ start }, index) => {
    const near = first.slice(index).filter(({ end }) => end <= start + length - lead);
    return new Set(near.map(({ word }) => word)).size;
  });
  const centre = first[scores.indexOf(Math.max(...scores))]?.start ?? 0;
  let from = Math.max(0, Math.min(centre - lead, text.length - length));
  let to = Math.min(text.length, from + length);
  if (from > 0) from += text.slice(from, centre).indexOf(' ') + 1;
  if (to < text.length) to -= /\s\S{0,20}$/.exec(text.slice(centre, to))?.[0].length ?? 0;
  const outsidePair = (at: number): number => (/[\udc00-\udfff]/.test(text[at] ?? '') ? at - 1 : at);
  return [outsidePair(from), outsidePair(to)];
}

function markText(text: string, keywords: string, { wordStart = false, length }: HighlightOptions): string {
  const matches = matchesIn(text, keywords, wordStart);
  const [from, to] = length === undefined ? [0, text.length] : excerptOf(text, matches, length);
  let [markup, at] = [from > 0 ? '…' : '', from];
  for (const { start, end } of matches) {
    if (start < at || end > to) continue;
    markup += `${escapeHtml(text.slice(at, start))}<mark>${escapeHtml(text.slice(start, end))}</mark>`;
    at = end;
  }
  return markup + escapeHtml(text.slice(at, to)) + (to < text.length ? '…' : '');
}

/**
 * Wraps each of the keywords in `<mark>`, whatever its case and accents. Markup keeps its tags, and is never cut.
 * @example highlight(page.text, 'mönch', { length: 200 })
 */
export function highlight(text: string | Html, keywords: string, options: HighlightOptions = {}): Html {
  if (!(text instanceof Html)) return new Html(markText(text, keywords, options));
  if (keywords === '') return text;
  const pieces = text.markup.split(
    /(<(?:textarea|select|script|style|svg)\b.*?<\/(?:textarea|select|script|style|svg)>|<[^>]*>|&#?\w+;)/is,
  );
  const { wordStart } = options;
  return new Html(
    pieces.map((piece, index) => (index % 2 ? piece : markText(piece, keywords, { wordStart }))).join(''),
  );
}
