import { decodeEntities } from './markdown/entities.ts';
import type { Part } from './page-meta.ts';

const SUMMARY_LENGTH = 200;
const INLINE =
  /<\/?(?:a|abbr|b|bd[io]|cite|code|data|del|dfn|em|i|ins|kbd|mark|q|rb|ruby|s|samp|small|span|strong|sub|sup|time|u|var|wbr)\b[^<>]*>/gi;

/** What stands among the words without being one of them. */
const FURNITURE = new RegExp(
  [
    /<!--[\s\S]*?-->/,
    /<(?<name>script|style|template|svg|noscript|button|select|textarea|iframe|audio|video|rt|rp)[\s>][\s\S]*?<\/\k<name>>/,
    /<(?<inline>a|i|span)\s[^<>]*(?:aria-hidden="true"|data-footnote-backref|role="doc-backlink")[^<>]*>[\s\S]*?<\/\k<inline>>/,
    /<span hidden(?:="(?:hidden)?")?>[\s\S]*?<\/span>/,
    // A footnote's mark is a raised link within the page, whichever tool or hand wrote it.
    /<sup(?:\s[^<>]*)?>\[?<a\s[^<>]*href=["']#[^<>]*>[^<>]*<\/a>\]?<\/sup>/,
    /<a\s[^<>]*href=["']#[^<>]*><sup(?:\s[^<>]*)?>[^<>]*<\/sup><\/a>/,
    /<h2 class="sr-only" id="footnote-label[^<>]*>[^<>]*<\/h2>/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);
const NO_SUMMARY = /<code class="language-math math-display">[^<]*<\/code>|<section data-footnotes[\s\S]*/g;

/** The HTML of a body, with that inside its blocks. */
export function markupOf(parts: Part[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : markupOf(part.parts ?? []))).join('\n');
}

/** Without its tags, ten squared would read as 102. */
function withPowers(markup: string): string {
  if (!markup.includes('<sup>')) return markup;
  return markup.replace(/(?<=\d)<sup>([-−]?\d+)<\/sup>/g, (_, power: string) =>
    power.replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻'),
  );
}

function wordsOf(markup: string): string {
  return decodeEntities(
    withPowers(markup)
      .replace(INLINE, '')
      .replace(/<[^<>]*>/g, ' '),
  )
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

export function withoutFurniture(markup: string): string {
  return markup.replace(FURNITURE, '');
}

/** The words of some HTML, on one line. */
export function textOf(markup: string): string {
  return wordsOf(withoutFurniture(markup));
}

/** The words of a body, with those inside its blocks. */
export function plainText(parts: Part[]): string {
  return textOf(markupOf(parts));
}

/** The first paragraph that has words, cut at a space. A block may hide what is inside it, so that is left out. */
export function summaryOf(parts: Part[]): string {
  const markup = markupOf(parts.filter((part) => typeof part === 'string'));
  const prose = withoutFurniture(markup.replace(NO_SUMMARY, ''));
  for (const [paragraph] of prose.matchAll(/<p\b[\s\S]*?<\/p>/gi)) {
    const characters = [...wordsOf(paragraph)];
    const start = characters.slice(0, SUMMARY_LENGTH).join('');
    if (start) return characters.length > SUMMARY_LENGTH ? `${start.replace(/\s+\S{0,30}$/, '')}…` : start;
  }
  return '';
}
