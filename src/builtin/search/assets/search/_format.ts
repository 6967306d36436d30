// The files of an index, which the build writes and the browser reads.

/** `index.json`. */
export interface Contents {
  pages: number;
  /** The files of terms, in order, each with its first term. */
  shards: [first: string, name: string][];
  /** When a page is no longer to be found, by its id, in milliseconds since 1970. */
  expires: Record<number, number>;
}

/** `terms/<name>.json`: for each term, the pages that have it. Each number is `gap in ids × WEIGHTS + weight`. */
export type Shard = [term: string, pages: number[]][];
export const WEIGHTS = 256;

/** `pages/<id>.json`: what a result shows. */
export interface PageText {
  url: string;
  lang: string;
  title: string;
  /** The titles of the pages above it, which tell pages of one title apart. */
  trail: string[];
  details: string;
  sections: [id: string, heading: string, text: string][];
}
