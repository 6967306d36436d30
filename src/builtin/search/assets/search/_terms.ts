// How text becomes the terms of an index. The build and the browser both use it, so they cannot disagree.
import { foldText } from 'precast';

/** These scripts put no spaces between words. Their terms are each two letters in a row. */
const UNSPACED = /([\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}]+)/u;
const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const JOINER = /[-_.]/;
const BEYOND_ASCII = /[^ -~]/;
/** Keys and digests are found by their start. */
const LONGEST_TERM = 32;

export const isUnspaced = (word: string): boolean => UNSPACED.test(word);
export const termOf = (word: string): string => word.slice(0, LONGEST_TERM);

/** The folded words of a text. A run of an unspaced script is one word. */
export function wordsOf(text: string): string[] {
  const words = foldText(text).match(WORD) ?? [];
  return BEYOND_ASCII.test(text) ? words.flatMap((word) => word.split(UNSPACED)).filter(Boolean) : words;
}

/** Each letter with the one after it, and the last alone. So every letter starts a term. */
export function pairsOf(word: string): string[] {
  return [...word].map((letter, at, letters) => letter + (letters[at + 1] ?? ''));
}

/** `max-request-bytes` gives `max-request` and `request-bytes`, which rank it above the three words apart. */
export function linksOf(token: string): string[] {
  if (!JOINER.test(token)) return [];
  return (foldText(token).match(/[a-z\d]+(?:[-_.][a-z\d]+)+/g) ?? []).flatMap((compound) => {
    const words = compound.split(JOINER);
    return words.slice(1).map((word, at) => termOf(`${words[at]}-${word}`));
  });
}

/** The terms of a piece of text with no space in it. */
export function termsOf(token: string): string[] {
  return [...wordsOf(token).flatMap((word) => (isUnspaced(word) ? pairsOf(word) : termOf(word))), ...linksOf(token)];
}
