import type { Heading } from '../../api/page.ts';
import { escapeHtml } from '../../formats/html.ts';
import { ID, type Ids, idIn, idsIn } from '../ids.ts';
import { withoutFurniture } from '../plain-text.ts';
import { decodeEntities } from './entities.ts';

const HEADING =
  /<(?:[hH]([1-6])(\s[^<>]*)?>([\s\S]*?)<\/[hH]\1\s*>|!--[\s\S]*?-->|(script|style|textarea|template)\b[\s\S]*?<\/\4>)/g;
const CHOSEN_ID = /\s*\{:? ?#([^\s{}<>"&]+) ?\}\s*$/;

export interface Identified {
  html: string;
  headings: Heading[];
}

/**
 * Gives every heading an id that is not yet in `ids`, and lists them. This is a pass over finished HTML because a
 * visitor of the Markdown tree halves the speed of compiling.
 */
export function identifyHeadings(source: string, ids: Ids): Identified {
  // Ids that the author chose win over made ones, wherever they stand.
  ids.add(idsIn(source));
  const chosen = new Set(source.includes('{#') ? Array.from(source.matchAll(/\{#([^\s{}]+)\}<\/h/g), idIn) : []);
  const isChosen = (id: string): boolean => chosen.has(id);

  const headings: Heading[] = [];
  const html = source.replace(HEADING, (whole, level?: string, attributes: string = '', written: string = '') => {
    const present = attributes ? ID.exec(attributes) : null;
    if (!level || (present && idIn(present) === 'footnote-label')) return whole;
    const choice = written.includes('{') ? CHOSEN_ID.exec(written) : null;
    const inner = choice ? written.slice(0, choice.index) : written;
    const words = wordsOf(inner);
    const shown = inner.includes('<') ? withoutFurniture(inner) : inner;
    const text = shown === inner ? words : wordsOf(shown);
    if (present) {
      headings.push({ level: Number(level), id: idIn(present), text });
      return whole;
    }
    const id =
      choice?.[1] && !ids.has(choice[1]) ? ids.take(choice[1]) : ids.take(choice?.[1] ?? slugOf(words), isChosen);
    headings.push({ level: Number(level), id, text });
    return `<h${level} id="${escapeHtml(id)}"${attributes}>${inner}</h${level}>`;
  });
  return { html, headings };
}

/** GitHub's rule, so that links written there keep working. */
function slugOf(text: string): string {
  const kept = text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_ -]|\uFE0F/gu, '');
  return kept.replaceAll(' ', '-') || 'section';
}

function wordsOf(html: string): string {
  if (/^[\w,.:?!'-]+(?: [\w,.:?!'-]+)*$/.test(html)) return html;
  const bare = html.replace(/<sup><a [^<>]*data-footnote-ref.*?<\/sup>|<[^<>]*>/g, (tag) =>
    /^<br\b/i.test(tag) ? ' ' : '',
  );
  return decodeEntities(bare).replace(/\s+/g, ' ').trim().normalize();
}
