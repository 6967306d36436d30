import { foldText } from 'precast';

/** These scripts put no spaces between words, so each letter is a token and a word is a phrase of them. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}]/gu;
const SHORTEST_PREFIX = 3;

/** Text for SQLite's `ascii` tokenizer, which splits at ASCII punctuation and keeps all else that is not a space. */
export function tokensOf(text: string): string {
  return foldText(text).replace(/[^ -~]+/g, (run) =>
    run.replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ').replace(UNSPACED, ' $& '),
  );
}

function phraseOf(word: string): string[] {
  const tokens = tokensOf(word).match(/[a-z\d\x80-\uffff]+/g);
  if (!tokens) return [];
  const phrase = `"${tokens.join(' ')}"`;
  const mayGoOn = /[\p{L}\p{M}]$/u.test(word) && (tokens.at(-1) ?? '').length >= SHORTEST_PREFIX;
  // A whole word matches both, and so ranks above a longer one.
  return [mayGoOn ? `(${phrase} OR ${phrase}*)` : phrase];
}

/** An FTS5 query for every word of `keywords`, or '' if there is none. Only tokens go in, so no syntax can. */
export function matchOf(keywords: string): string {
  return [...new Set(keywords.split(/[\s、，。]+/).flatMap(phraseOf))].join(' AND ');
}
