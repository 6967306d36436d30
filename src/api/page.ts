import type { Html } from '../formats/html.ts';
import type { Paginated, Query } from './query.ts';
import type { AttributesOf } from './site-types.ts';

export interface Heading {
  level: number;
  id: string;
  text: string;
}

/** The words from one heading to the next. Those before the first have no heading. */
export interface PageSection {
  heading: Heading | undefined;
  text: string;
}

/** `false` makes the page dynamic; `true` prebuilds it when `cache.pages` is `manual`. */
export type PageCache = boolean | { lifetime?: number };

export interface Page {
  /** Where the page is within the site: `/blog/eiger/`. */
  readonly path: string;
  /** What to link to: `path`, below the path of the site's `url`. */
  readonly url: string;
  /** From a content file, declared in `singlePages`, or made by a plugin's `generatePages`. */
  readonly kind: 'content' | 'single' | 'generated';
  /** The source, such as `content/blog/eiger.md`. */
  readonly file: string | undefined;
  readonly title: string;
  readonly description: string | undefined;
  readonly date: Date | undefined;
  /** When it was last changed, if its front matter says so in `updated` or `lastmod`. */
  readonly updated?: Date | undefined;
  readonly expires: Date | undefined;
  readonly draft: boolean;
  /** It has `access`, of its own or from a folder above. */
  readonly restricted: boolean;
  readonly layout: string | undefined;
  readonly type: string | undefined;
  readonly order: number | undefined;
  readonly tags: string[];
  readonly aliases: string[];
  /** The language of its text: its own, else that of its language's folder, else the site's. */
  readonly lang: string;
  readonly attributes: AttributesOf<'page'>;
  /** An attribute as its type shows it, or nothing for a missing one. Print it with `<%= %>`. */
  display(attribute: string): string | Html;
  /** The nearest page above this one. */
  readonly parent: Page | undefined;
  /** The same page in the site's other `languages`, as far as the visitor may see them. */
  readonly translations: Page[];
  /** The default language's page whose text this one shows, for want of a translation. */
  readonly original: Page | undefined;
  readonly headings: Heading[];
  /** The body as plain text, without the output of its blocks. */
  readonly text: string;
  /** Its text, cut at its headings. It is safe to publish: the inside of a block that may hide it is left out. */
  readonly sections: PageSection[];
  /** The description, else the start of the first paragraph. */
  readonly summary: string;
}

/**
 * Pages, by `order` and then by path unless sorted. Only `get` and `childrenOf` find generated pages. A restricted page
 * is found only on the server, for a visitor who may see it. On a site with `languages`, a query keeps to the language
 * being rendered, in which `under('/blog')` means that language's blog.
 */
export interface PageQuery extends Query, Iterable<Page> {
  /** Asks for another of the site's languages, or for `'all'`. */
  inLanguage(lang: string): this;
  /** Every page below `path`, at any depth, without the page at `path`. */
  under(path: string): this;
  /** The pages whose `parent` is at `path`. */
  childrenOf(path: string): this;
  /** The page at exactly this path, in whichever language. */
  get(path: string): Page | undefined;
  /** The page at `path`, as the query's language has it. On a site with one language this is `get`. */
  translationOf(path: string): Page | undefined;
  all(): Page[];
  first(): Page | undefined;
  count(): number;
  /** The pages on either side of `path` in this query's order. Output then depends on those two alone. */
  neighboursOf(path: string): { previous: Page | undefined; next: Page | undefined };
  /** The share that belongs on the URL being rendered. The others are built at `page/2/` and so on below it. */
  paginate(perPage: number): Paginated<Page> & { url(page: number): string };
}
