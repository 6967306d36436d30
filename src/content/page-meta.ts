import type { Heading, Page, PageCache } from '../api/page.ts';
import type { Json } from '../formats/json.ts';
import type { Audience } from '../security/access.ts';

/** All that is known of a page but its body. It is plain JSON, and what a page lacks is left out. */
export interface PageMeta {
  /** Starts with `/`, ends with `/` unless it names an `.html` file, and is in NFC, not percent-encoded. */
  path: string;
  kind: Page['kind'];
  file?: string;
  /** How messages name a page from a plugin's source, which has no file. */
  origin?: string;
  /** The plugin that declared or generated the page. */
  owner?: string;
  title: string;
  /** The key of the message that a single page's title is, in whatever language it is shown. */
  titleKey?: string;
  description?: string;
  /** Milliseconds since 1970. */
  date?: number;
  updated?: number;
  /** It is left out before this time too. */
  appears?: number;
  expires?: number;
  draft?: true;
  /** The key that only seems to make it a draft. */
  heldBy?: string;
  /** Its front matter has a mistake, which has been reported. */
  faulty?: true;
  /** Only `get` finds it. */
  unlisted?: true;
  /** The folders above it whose shared areas are for fewer people than it is. */
  closedAreas?: string[];
  aliases?: string[];
  layout?: string;
  type?: string;
  order?: number;
  tags?: string[];
  lang?: string;
  /** In the site's index, the tag of the one of `languages` that it belongs to. */
  language?: string;
  /** The path of the page whose text it shows, for want of a translation. */
  original?: string;
  cache?: PageCache;
  /** Who may see it. In the site's index, this takes in the folders above. */
  audience?: Audience;
  /** Declared attributes in their stored form, and the others as written. */
  attributes?: Record<string, Json>;
  /** What a generated page shows. */
  template?: string;
  model?: Json;
}

/** What names a content page in messages, and tells it from every other: its file, or its place in a source. */
export function originOf({ file, origin }: PageMeta): string | undefined {
  return file ?? origin;
}

/** One directive. Its options are text as written, or `true` for a bare name; `a.b=1` nests. */
export interface BlockUse {
  block: string;
  options: Record<string, Json>;
  line: number;
  /** The inside of a `:::` directive. */
  parts?: Part[];
}

/** Finished HTML, or a block to render in its place. */
export type Part = string | BlockUse;

/** A compiled page or area. It is plain JSON, and depends on nothing but its file. Links are as written. */
export interface Body {
  file: string;
  parts: Part[];
  headings: Heading[];
  /** The page's own `areas`. An empty list hides the shared area of that name. */
  areas?: Record<string, Part[]>;
}
