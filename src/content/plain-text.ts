import type { Part } from './page-meta.ts';

const SUMMARY_LENGTH = 200;
const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };
const INLINE = /<\/?(?:a|abbr|b|code|del|em|i|kbd|mark|s|small|span|strong|sub|sup|u)\b[^>]*>/gi;

function markupOf(parts: Part[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : markupOf(part.parts ?? []))).join('\n');
}

function textOf(markup: string): string {
  return markup
    .replace(/<(script|style|template)\b[\s\S]*?<\/\1>|<!--[\s\S]*?-->/gi, '')
    .replace(INLINE, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&(?:#x([\da-f]{1,5})|#(\d{1,6})|(\w+));/gi, (entity, hex?: string, decimal?: string, name = '') =>
      hex || decimal
        ? String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal))
        : Object.hasOwn(NAMED, name)
          ? `${NAMED[name]}`
          : entity,
    )
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

/** The words of a body, with those inside its blocks. */
export function plainText(parts: Part[]): string {
  return textOf(markupOf(parts));
}

/** The first paragraph that has words, cut at a space. A block may hide what is inside it, so that is left out. */
export function summaryOf(parts: Part[]): string {
  for (const [paragraph] of markupOf(parts.filter((part) => typeof part === 'string')).matchAll(
    /<p\b[\s\S]*?<\/p>/gi,
  )) {
    const characters = [...textOf(paragraph)];
    const start = characters.slice(0, SUMMARY_LENGTH).join('');
    if (start) return characters.length > SUMMARY_LENGTH ? `${start.replace(/\s+\S{0,30}$/, '')}…` : start;
  }
  return '';
}
