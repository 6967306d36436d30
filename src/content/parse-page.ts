import { problemsOf, SiteError } from '../diagnostics/problem.ts';
import type { Json } from '../formats/json.ts';
import { decodeText } from '../formats/text.ts';
import { splitFrontMatter } from './front-matter.ts';

/** A page's file in its two parts, with `\n` for every line end. */
export interface ParsedPage {
  /** The front matter with its fences, as written. It is empty if there is none, or if its end cannot be found. */
  readonly head: string;
  /** All that follows the head. It is empty if the file is not text. */
  readonly body: string;
  /** The keys of the front matter as written, without defaults. */
  readonly values: Record<string, Json>;
  /** Why the text or its front matter cannot be read. There are then no `values`. */
  readonly error: { line?: number; message: string } | undefined;
}

/**
 * Reads the bytes or the text of a page as a build does. It checks no key and no block.
 * @example parsePage('---\ntitle: Eiger\n---\nText').values // { title: 'Eiger' }
 */
export function parsePage(source: string | Uint8Array): ParsedPage {
  let parts = { head: '', body: '' };
  try {
    parts.body = decodeText(typeof source === 'string' ? Buffer.from(source) : source);
    const { head, body, values } = splitFrontMatter(parts.body);
    parts = { head, body };
    return { ...parts, values: values(), error: undefined };
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    return { ...parts, values: {}, error: problemsOf(error)[0] };
  }
}
