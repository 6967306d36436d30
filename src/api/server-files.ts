import type { Context } from './context.ts';
import type { Page } from './page.ts';

/** How the site's pages differ from those that a file was last written for. Generated pages are left out. */
export interface PageChanges {
  /** Pages that the file does not have yet. A page that changed is removed and added. */
  added: Page[];
  /** The paths of pages that it must forget. */
  removed: string[];
}

/**
 * A file that the build makes from the pages and keeps in `dist/server/`, such as an index.
 * @example { write: (ctx, path, { added, removed }) => update(path, added, removed), open: (path) => load(path) }
 */
export interface ServerFileDefinition<Opened = unknown> {
  /**
   * Brings the file at `path` up to date. It is a copy of the last one, or missing when every page is `added`, as after
   * a change to code or to anything read through `ctx`. It is not called when nothing changed.
   */
  write(ctx: Context, path: string, changes: PageChanges): unknown;
  /** Gives what `ctx.serverFile` does, once for each build. Read the file or hold it open: a later build deletes it. */
  open(path: string): Opened | Promise<Opened>;
  close?(opened: Opened): unknown;
}
