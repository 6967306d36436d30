// Ids of headings and footnotes give way to all others, since no style sheet or script is likely to know them.
import { decodeLink } from './links.ts';
import type { Part } from './page-meta.ts';

export const ID = /\sid=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/;
const ID_IN_TAG = new RegExp(`<[a-zA-Z][^<>]*?${ID.source}`, 'g');
const MOVABLE_ID = /<h[1-6](?: [^<>]*)? id="([^"]+)"|<(?:a|li)(?: [^<>]*)? id="(user-content-fn[^"]+)"/g;
const TAG = /<[a-zA-Z][^<>]*>/g;
const MENTION = /(\s(?:id="|href="#|aria-(?:describedby|labelledby)="))([^"]+)/g;

export function idIn(match: RegExpMatchArray): string {
  return match[1] ?? match[2] ?? match[3] ?? '';
}

export function idsIn(html: string): string[] {
  return html.includes('id=') ? Array.from(html.matchAll(ID_IN_TAG), idIn) : [];
}

export function movableIdsIn(html: string): string[] {
  return html.includes(' id="') ? Array.from(html.matchAll(MOVABLE_ID), idIn) : [];
}

/** The ids that a page uses. */
export class Ids {
  readonly #taken = new Set<string>();
  /** Where to go on counting, so that the thousandth "Example" does not try the 999 before it. */
  readonly #counts = new Map<string, number>();

  has(id: string): boolean {
    return this.#taken.has(id);
  }

  add(ids: Iterable<string>): void {
    for (const id of ids) this.#taken.add(id);
  }

  /** Takes the first of `base`, `base-1`, `base-2` and so on that is free, and is not one to `avoid`. */
  take(base: string, avoid?: (id: string) => boolean): string {
    let id = base;
    if (this.#taken.has(id) || avoid?.(id)) {
      let count = this.#counts.get(base) ?? 0;
      do id = `${base}-${++count}`;
      while (this.#taken.has(id) || avoid?.(id));
      this.#counts.set(base, count);
    }
    this.#taken.add(id);
    return id;
  }
}

/** Gives elements their new ids, and makes the links to them follow. */
export function renameIds(parts: Part[], renamed: Map<string, string>): Part[] {
  if (renamed.size === 0) return parts;
  const rename = (whole: string, start: string, written: string): string => {
    const id = renamed.has(written) || !start.endsWith('#') ? written : decodeLink(written);
    // A new id only adds to the old one, so a link keeps its own spelling.
    return whole + (renamed.get(id) ?? id).slice(id.length);
  };
  return parts.map((part) => {
    if (typeof part === 'string') return part.replace(TAG, (tag) => tag.replace(MENTION, rename));
    return part.parts ? { ...part, parts: renameIds(part.parts, renamed) } : part;
  });
}
