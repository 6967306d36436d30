import { type Contents, type PageText, type Shard, WEIGHTS } from './_format.ts';
import { isUnspaced, linksOf, pairsOf, termOf, wordsOf } from './_terms.ts';

const MOST_WORDS = 32;
const SHORTEST_PREFIX = 3;
/** What a longer word counts for, beside the word itself. */
const PREFIX_SHARE = 0.5;

/** Scores by the id of a page. */
type Scores = Map<number, number>;

export const keywordsOf = (query: string): string[] => [...new Set(wordsOf(query))].slice(0, MOST_WORDS);

/** One index, of which it fetches only the files that a query needs, and each of those once. */
export class SearchIndex {
  readonly #folder: string;
  readonly #files = new Map<string, Promise<unknown>>();

  /** `folder` is a URL that ends with a slash. */
  constructor(folder: string) {
    this.#folder = folder;
  }

  contents(): Promise<Contents> {
    return this.#file('index.json');
  }

  page(id: number): Promise<PageText> {
    return this.#file(`pages/${id}.json`);
  }

  /** The pages that have every term of the query, best first. */
  async rank(query: string): Promise<number[]> {
    const links = [...new Set(linksOf(query))].slice(0, MOST_WORDS);
    const [needed, welcome] = await Promise.all([
      Promise.all(keywordsOf(query).flatMap((word) => this.#lookUp(word))),
      Promise.all(links.map((link) => this.#scores(link, false))),
    ]);
    const [first] = needed;
    if (!first) return [];
    const { expires } = await this.contents();
    const isFound = (id: number): boolean =>
      needed.every((scores) => scores.has(id)) && Date.now() < (expires[id] ?? Infinity);
    const all = [...needed, ...welcome];
    return [...first.keys()]
      .filter(isFound)
      .map((id) => ({ id, score: all.reduce((sum, scores) => sum + (scores.get(id) ?? 0), 0) }))
      .sort((a, b) => b.score - a.score || a.id - b.id)
      .map(({ id }) => id);
  }

  #lookUp(word: string): Promise<Scores>[] {
    if (!isUnspaced(word)) return [this.#wordScores(termOf(word))];
    const pairs = pairsOf(word).slice(0, -1).slice(0, MOST_WORDS);
    return pairs.length > 0 ? pairs.map((pair) => this.#scores(pair, false)) : [this.#scores(word, true)];
  }

  /** A short word is the start of another only if no page has it whole, as while it is being typed. */
  async #wordScores(word: string): Promise<Scores> {
    if (/\p{N}$/u.test(word)) return this.#scores(word, false);
    if (word.length >= SHORTEST_PREFIX) return this.#scores(word, true);
    const whole = await this.#scores(word, false);
    return whole.size > 0 || word.length === 1 ? whole : this.#scores(word, true);
  }

  async #scores(wanted: string, asPrefix: boolean): Promise<Scores> {
    const { pages: total, shards } = await this.contents();
    const start = shards.findLastIndex(([first]) => first <= wanted);
    const needed = shards.filter(([first], at) => at === start || (asPrefix && first.startsWith(wanted)));
    const terms = await Promise.all(needed.map(([, name]) => this.#file<Shard>(`terms/${name}.json`)));
    const weights: Scores = new Map();
    for (const [term, pages] of terms.flat()) {
      if (asPrefix ? !term.startsWith(wanted) : term !== wanted) continue;
      const share = term === wanted ? 1 : PREFIX_SHARE;
      let id = 0;
      for (const packed of pages) {
        id += Math.floor(packed / WEIGHTS);
        weights.set(id, Math.max(weights.get(id) ?? 0, share * (packed % WEIGHTS)));
      }
    }
    const rarity = Math.log(1 + (total - weights.size + 0.5) / (weights.size + 0.5));
    return new Map(Array.from(weights, ([id, weight]) => [id, weight * rarity]));
  }

  #file<T>(name: string): Promise<T> {
    const file = this.#files.get(name) ?? this.#fetch(name);
    this.#files.set(name, file);
    return file as Promise<T>;
  }

  async #fetch(name: string): Promise<unknown> {
    // A file of terms is named for its content. The others keep their names from build to build.
    const options: object = { cache: name.startsWith('terms/') ? 'default' : 'no-cache' };
    const response = await fetch(this.#folder + name, options);
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
    return response.json();
  }
}
