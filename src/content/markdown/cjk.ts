// CommonMark finds where emphasis and bare links end by the spaces around them, and Chinese, Japanese and Korean are
// written without. So the source gets characters that steer the parser, and they are taken out of its HTML again.
// They are Unicode's noncharacters, which exist for such use, but for one that has to count as punctuation.

const AS_LETTER = '\uFDD0';
const AS_PUNCTUATION = '\u2E31';
const START_OF_LINK = '\uFDD1 ';
const END_OF_LINK = ' \uFDD2';
const STEERING = /\uFDD1 ?| ?\uFDD2|\u2E31\uFDD0|\uFDD0\u2E31?|%E2%B8%B1%EF%B7%90|%EF%B7%9[0-2](?:%E2%B8%B1)?/g;

const CJK_RANGES = String.raw`\u1100-\u11FF\u2E80-\u9FFF\uAC00-\uD7FF\uF900-\uFAFF\uFE10-\uFE1F\uFE30-\uFE6F\uFF00-\uFFEF`;
/** Without the flag `u`, which is slower, and with the first half of a rare ideograph. */
const ANY_CJK = new RegExp(String.raw`[${CJK_RANGES}\uD840-\uD8BF]`);
const CJK = String.raw`[${CJK_RANGES}\u{20000}-\u{3FFFF}]`;
const PUNCTUATION = String.raw`[\p{P}\p{S}]`;
const IS_PUNCTUATION = new RegExp(PUNCTUATION, 'u');

/** A run of `*` or `~~` that is not escaped, with the character on either side. */
const RUN = /(?=[*~])(?<=([^\s*~\\]))(?:[*]|~~)+(?=([^\s*~]))/gu;
/** One underscore between letters is taken for part of a name, as it is in English. */
const UNDERSCORES = new RegExp(
  String.raw`(?<![_\\\w])(?:__[^\s_](?:[^_\n]*[^\s_\\])?__|_${PUNCTUATION}(?<!_)[^_\n]*[^\s_\\]_|_[^\s_][^_\n]*(?![_\\])${PUNCTUATION}_)(?!\w)`,
  'gu',
);

/** An address that has its own bounds, or else a bare one as far as a space, a bracket or the next address. */
const ADDRESS =
  /\]\([^\s)]*|<[^\s<>]*>|^[ \t>]*\[[^\]\n]+\]:\s*\S+|(?<![a-z\d/])((?:https?:\/\/|www\.)(?:[!-;=?-Z\\^-~]|(?!.(?:https?:|www\.))[^\s!-~])*[^\s!-~]?)/gim;
const END_OF_ADDRESS = new RegExp(
  [
    // The punctuation of these scripts, and the quotes and dashes that they share with others.
    `(?!・)(?=${PUNCTUATION})${CJK}|[‘’“”—…]`,
    // A particle after the last slash. Other words after a slash are a path, as in /wiki/東京.
    '(?<=/)[をにではがのとへか]',
  ].join('|'),
  'u',
);
const FIRST_CJK = new RegExp(CJK, 'u');

export function hasCjk(text: string): boolean {
  return ANY_CJK.test(text);
}

/** How much of the text is the address. Words that follow it with no separator between are the sentence going on. */
function lengthOfAddress(written: string): number {
  const punctuation = written.search(END_OF_ADDRESS);
  const address = punctuation < 0 ? written : written.slice(0, punctuation);
  const word = address.search(FIRST_CJK);
  const goesOn = word < 0 || /(?:[/=#_:+-]|^www\.|\/\/www\.)$/i.test(address.slice(0, word));
  return goesOn ? address.length : word;
}

function boundAddress(whole: string, bare: string | undefined, offset: number, text: string): string {
  if (!bare) return whole;
  const before = /^www/i.test(bare) && hasCjk(text[offset - 1] ?? '') ? START_OF_LINK : '';
  const length = lengthOfAddress(bare);
  if (length === bare.length) return before + bare;
  return before + bare.slice(0, length) + END_OF_LINK + bare.slice(length);
}

/** Punctuation on one side of a run would keep it from opening or closing beside the letter on its other side. */
function freeRun(run: string, before: string, after: string): string {
  if (!hasCjk(before + after)) return run;
  const [isBefore, isAfter] = [IS_PUNCTUATION.test(before), IS_PUNCTUATION.test(after)];
  if (isBefore === isAfter) return run;
  return isBefore ? AS_LETTER + run : run + AS_LETTER;
}

function freeUnderscores(pair: string, offset: number, text: string): string {
  const touches = (character = ''): boolean => hasCjk(character) && !IS_PUNCTUATION.test(character);
  const before = touches(text[offset - 1]) ? AS_LETTER + AS_PUNCTUATION : '';
  const after = touches(text[offset + pair.length]) ? AS_PUNCTUATION + AS_LETTER : '';
  return before + pair + after;
}

function steerLine(line: string): string {
  return line.replace(ADDRESS, boundAddress).replace(RUN, freeRun).replace(UNDERSCORES, freeUnderscores);
}

/** Rewrites the source, so that inline marks work with no spaces around them. */
export function steerAroundCjk(text: string): string {
  // A long English page may have one Chinese name.
  return text
    .split('\n')
    .map((line) => (hasCjk(line) ? steerLine(line) : line))
    .join('\n');
}

/** Takes out of the HTML what `steerAroundCjk` put in. */
export function withoutSteering(html: string): string {
  return html.replace(STEERING, '');
}
