import { markdownToHtml } from 'satteri';
import type { Heading } from '../../api/page.ts';
import { escapeHtml } from '../../formats/html.ts';

const HEADING =
  /<(?:[hH]([1-6])(\s[^<>]*)?>([\s\S]*?)<\/[hH]\1\s*>|!--[\s\S]*?-->|(script|style|textarea|template)\b[\s\S]*?<\/\4>)/g;
const ID = /\sid=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/;
const ID_IN_TAG = new RegExp(`<[a-zA-Z][^<>]*?${ID.source}`, 'g');
const CHOSEN_ID = /\s*\{:? ?#([^\s{}<>"&]+) ?\}\s*$/;
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

/**
 * Gives every heading an id that is not yet in `ids`, and lists them. This is a pass over finished HTML because a
 * visitor of the Markdown tree halves the speed of compiling.
 */
export function identifyHeadings(source: string, ids: Set<string>): { html: string; headings: Heading[] } {
  // Ids that the author chose win over made ones, wherever they stand.
  if (source.includes('id=')) for (const match of source.matchAll(ID_IN_TAG)) ids.add(idIn(match));
  const chosen = source.includes('{#') ? [...source.matchAll(/\{#([^\s{}]+)\}<\/h/g)].map((match) => match[1]) : [];

  const headings: Heading[] = [];
  const html = source.replace(HEADING, (whole, level?: string, attributes: string = '', written: string = '') => {
    const present = attributes ? ID.exec(attributes) : null;
    if (!level || (present && idIn(present) === 'footnote-label')) return whole;
    const choice = written.includes('{') ? CHOSEN_ID.exec(written) : null;
    const inner = choice ? written.slice(0, choice.index) : written;
    const text = textOf(inner);
    if (present) {
      headings.push({ level: Number(level), id: idIn(present), text });
      return whole;
    }
    const base = choice?.[1] ?? slugOf(text);
    let id = base;
    for (let count = 1; ids.has(id) || (id !== choice?.[1] && chosen.includes(id)); count++) id = `${base}-${count}`;
    ids.add(id);
    headings.push({ level: Number(level), id, text });
    return `<h${level} id="${escapeHtml(id)}"${attributes}>${inner}</h${level}>`;
  });
  return { html, headings };
}

function idIn(match: RegExpMatchArray): string {
  return match[1] ?? match[2] ?? match[3] ?? '';
}

/** GitHub's rule, so that links written there keep working. */
function slugOf(text: string): string {
  const kept = text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_ -]|\uFE0F/gu, '');
  return kept.replaceAll(' ', '-') || 'section';
}

function textOf(html: string): string {
  if (/^[\w,.:?!'-]+(?: [\w,.:?!'-]+)*$/.test(html)) return html;
  return html
    .replace(/<sup><a [^<>]*data-footnote-ref.*?<\/sup>|<[^<>]*>/g, (tag) => (/^<br\b/i.test(tag) ? ' ' : ''))
    .replace(/&#?\w+;/g, decodeEntity)
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}

/** Raw HTML may use any named character, and the Markdown parser knows them all. */
function decodeEntity(entity: string): string {
  if (ENTITIES[entity]) return ENTITIES[entity];
  const printed = markdownToHtml(`.${entity}.`).html.slice('<p>.'.length, -'.</p>\n'.length);
  return printed.replace(/&\w+;/, (escaped) => ENTITIES[escaped] ?? escaped);
}
