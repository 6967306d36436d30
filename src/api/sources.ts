import type { Html } from '../formats/html.ts';
import type { Context } from './context.ts';

/** A page that a source gives. Every other member is a key of its front matter, such as `title`, `tags` or `access`. */
export interface SourcePage {
  /** Where the page is within the site: `/news/opening/`. */
  path: string;
  /** The body, read as a Markdown file's is, with its blocks and raw HTML. */
  markdown?: string;
  /** The body, in place of `markdown`, read as an HTML file's is. One from `html` or `sanitizeHtml` has no blocks. */
  html?: string | Html;
  [key: string]: unknown;
}

/**
 * Pages from somewhere other than `content/`.
 * @example { lifetime: 600, load: async () => [{ path: '/news/a/', title: 'A', markdown: '**Hi**' }] }
 */
export interface SourceDefinition {
  /** Seconds for which a result is used again, unless something that `load` read has changed. */
  lifetime?: number;
  /** `false` fails the build when `load` fails, though there is an earlier result. */
  fallback?: boolean;
  /** `signal` is aborted when the build stops waiting. */
  load(ctx: Context, options: { signal: AbortSignal }): SourcePage[] | Promise<SourcePage[]>;
}
