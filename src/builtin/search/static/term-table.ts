import { type PageText, type Shard, WEIGHTS } from '../assets/search/_format.ts';
import { termsOf } from '../assets/search/_terms.ts';

interface Term {
  pages: number[];
  lastId: number;
  /** In the part, and in the page, that is being added. */
  count: number;
  weight: number;
}

/**
 * The parts of a page, with the most that each adds to a term's weight. A part's usual number of terms is fixed, and not
 * the site's average, so that an edit to one page changes nothing for another.
 */
const PARTS: { most: number; usual: number; textOf(page: PageText): string }[] = [
  { most: 200, usual: 4, textOf: ({ title }) => title },
  { most: 80, usual: 15, textOf: ({ details }) => details },
  { most: 40, usual: 30, textOf: ({ sections }) => sections.map(([, heading]) => heading).join(' ') },
  { most: 20, usual: 600, textOf: ({ sections }) => sections.map(([, , text]) => text).join(' ') },
];

/** BM25: each further use of a term counts for less, and so does one in a longer text. From 0 to 1. */
const strengthOf = (count: number, relativeLength: number): number => count / (count + 0.3 + 0.9 * relativeLength);

/** In steps of a fifth, so that most edits leave the weights of the page's other terms alone. */
const roughly = (value: number): number => 2 ** (Math.round(4 * Math.log2(value)) / 4);

/** For each term, the pages that have it. */
export class TermTable {
  readonly #terms = new Map<string, Term>();
  /** Most tokens come many times, and folding one takes far longer than looking it up. */
  readonly #byToken = new Map<string, Term[]>();

  /** Pages must come in the order of their ids. */
  add(id: number, page: PageText): void {
    const ofPage: Term[] = [];
    for (const { most, usual, textOf } of PARTS) {
      const { terms, length } = this.#count(textOf(page));
      const relativeLength = roughly(length / usual);
      for (const term of terms) {
        if (term.weight === 0) ofPage.push(term);
        term.weight += most * strengthOf(term.count, relativeLength);
        term.count = 0;
      }
    }
    for (const term of ofPage) {
      term.pages.push((id - term.lastId) * WEIGHTS + Math.min(WEIGHTS - 1, Math.ceil(term.weight)));
      term.lastId = id;
      term.weight = 0;
    }
  }

  sorted(): Shard {
    return [...this.#terms.keys()].sort().map((text) => [text, this.#term(text).pages]);
  }

  #count(text: string): { terms: Term[]; length: number } {
    const terms: Term[] = [];
    let length = 0;
    for (const token of text.split(' ')) {
      for (const term of this.#termsOf(token)) {
        if (term.count++ === 0) terms.push(term);
        length++;
      }
    }
    return { terms, length };
  }

  #termsOf(token: string): Term[] {
    let terms = this.#byToken.get(token);
    if (!terms) {
      terms = termsOf(token).map((text) => this.#term(text));
      this.#byToken.set(token, terms);
    }
    return terms;
  }

  #term(text: string): Term {
    let term = this.#terms.get(text);
    if (!term) {
      term = { pages: [], lastId: 0, count: 0, weight: 0 };
      this.#terms.set(text, term);
    }
    return term;
  }
}
