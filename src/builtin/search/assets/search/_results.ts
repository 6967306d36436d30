import { foldText, type Html, highlight } from 'precast';
import type { PageText } from './_format.ts';
import { keywordsOf, type SearchIndex } from './_index.ts';
import { isUnspaced } from './_terms.ts';

const EXCERPT_LENGTH = 160;

export interface Result {
  url: string;
  lang: string;
  title: Html;
  trail: string[];
  /** The heading that `url` leads to. */
  heading: Html | undefined;
  excerpt: Html;
}

/** The section with the most keywords, where one in its heading, and the whole query as typed, count for more. */
function bestSection({ sections }: PageText, query: string, keywords: string[]): PageText['sections'][number] {
  const phrase = foldText(query).trim();
  const scoreOf = (text: string): number => {
    const folded = foldText(text);
    const found = keywords.filter((word) => folded.includes(word)).length;
    return found + (keywords.length > 1 && folded.includes(phrase) ? 1 : 0);
  };
  const scores = sections.map(([, heading, text]) => 2 * scoreOf(`${heading} ${text}`) + scoreOf(heading));
  return sections[scores.indexOf(Math.max(...scores))] ?? ['', '', ''];
}

const marksIn = ({ markup }: Html): number => new Set(markup.toLowerCase().match(/<mark>[^<]*/g)).size;

function resultOf(page: PageText, query: string, keywords: string[]): Result {
  const mark = (text: string, length?: number): Html =>
    highlight(text, keywords.join(' '), { wordStart: true, length });
  const [id, heading, text] = bestSection(page, query, keywords);
  const [inText, inDetails] = [mark(text, EXCERPT_LENGTH), mark(page.details, EXCERPT_LENGTH)];
  // Whoever asks for a page by its title wants its top.
  const isTitle = keywords.every((word) => foldText(page.title).includes(word));
  const isInSection = id !== '' && !isTitle && marksIn(inText) + marksIn(mark(heading)) > 0;
  const prefersDetails = page.details !== '' && !isInSection && marksIn(inDetails) >= marksIn(inText);
  return {
    url: isInSection ? `${page.url}#${encodeURIComponent(id)}` : page.url,
    lang: page.lang,
    title: mark(page.title),
    trail: page.trail,
    heading: isInSection ? mark(heading) : undefined,
    excerpt: prefersDetails ? inDetails : inText,
  };
}

/** What a query found. A page's text is fetched only when its turn comes. */
export class Results {
  readonly #index: SearchIndex;
  readonly #query: string;
  readonly #keywords: string[];
  /** The index knows only that a page has each pair of their letters, as one with 東京 and 京都 has those of 東京都. */
  readonly #doubtful: string[];
  readonly #waiting: number[];
  #given = 0;

  static async find(index: SearchIndex, query: string): Promise<Results> {
    return new Results(index, query, await index.rank(query));
  }

  constructor(index: SearchIndex, query: string, ids: number[]) {
    this.#index = index;
    this.#query = query;
    this.#keywords = keywordsOf(query);
    this.#doubtful = this.#keywords.filter((word) => isUnspaced(word) && [...word].length > 2);
    this.#waiting = ids;
  }

  get total(): number {
    return this.#given + this.#waiting.length;
  }

  get hasMore(): boolean {
    return this.#waiting.length > 0;
  }

  /** If not, `total` can still fall. */
  get isExact(): boolean {
    return !this.hasMore || this.#doubtful.length === 0;
  }

  async next(count: number): Promise<Result[]> {
    const found: PageText[] = [];
    while (found.length < count && this.hasMore) {
      const ids = this.#waiting.splice(0, count);
      const pages = await Promise.all(ids.map((id) => this.#index.page(id)));
      found.push(...pages.filter((page) => this.#hasDoubtful(page)));
    }
    this.#given += found.length;
    return found.map((page) => resultOf(page, this.#query, this.#keywords));
  }

  #hasDoubtful({ title, details, sections }: PageText): boolean {
    if (this.#doubtful.length === 0) return true;
    const text = foldText([title, details, ...sections.flatMap(([, ...words]) => words)].join(' '));
    return this.#doubtful.every((word) => text.includes(word));
  }
}
