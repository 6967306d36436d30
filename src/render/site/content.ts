import type { Body } from '../../content/page-meta.ts';
import { UNTOUCHED } from '../../content/paths.ts';
import type { Model } from '../../fields/model.ts';
import type { PageEntry } from '../pages/page-index.ts';
import { PageIndex } from '../pages/page-index.ts';
import type { Snapshot } from './snapshot.ts';

/** Where the text of pages and files comes from: the sources, or what a build kept of them. */
export interface ContentReader {
  readBody(page: PageEntry): Body | undefined;
  /** A source file's text, by its path from the site's folder. */
  readFile(path: string): string | undefined;
}

/** A site's pages and files. */
export interface Content extends Pick<ContentReader, 'readFile'> {
  pages: PageIndex;
  setPages(entries: PageEntry[]): void;
  /** The page that has this path among its `aliases`. */
  aliasOf(path: string): PageEntry | undefined;
  bodyOf(page: PageEntry): Body | undefined;
  /** Where a file in `content/` that is not a page is published. */
  publicPathOf(file: string): string | undefined;
}

export function publicPathOf(file: string): string {
  return file.slice((file.startsWith(UNTOUCHED) ? UNTOUCHED : 'content/').length - 1).normalize();
}

/** A link names a file of `_public/` as if it were in `content/`, and may also name it where it is. */
function pathsByFile(files: string[]): Map<string, string> {
  const paths = new Map<string, string>();
  for (const file of files) {
    const path = publicPathOf(file);
    paths.set(file.normalize(), path).set(`content${path}`, path);
  }
  return paths;
}

/** It has no pages until `setPages`, which calls `onNewPages` each time. */
export function openContent(snapshot: Snapshot, model: Model, reader: ContentReader, onNewPages: () => void): Content {
  let files: Map<string, string> | undefined;
  let aliases = new Map<string, PageEntry>();
  let last: { page: PageEntry; body: Body | undefined } | undefined;

  function bodyOf(page: PageEntry): Body | undefined {
    // A layout asks for its page's body once for each area.
    if (last?.page !== page) last = { page, body: reader.readBody(page) };
    return last.body;
  }

  const sources = { model, bodyOf, lang: snapshot.settings.lang, languages: snapshot.settings.languages };
  const content: Content = {
    pages: new PageIndex([], sources),
    setPages(entries) {
      content.pages = new PageIndex(entries, sources);
      model.setPages((path) => content.pages.get(path) !== undefined);
      aliases = new Map();
      for (const entry of entries) for (const alias of entry.aliases ?? []) aliases.set(alias, entry);
      onNewPages();
    },
    aliasOf: (path) => aliases.get(path),
    bodyOf,
    readFile: reader.readFile,
    publicPathOf(file) {
      files ??= pathsByFile(snapshot.files);
      return files.get(file);
    },
  };
  return content;
}
