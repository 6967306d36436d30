import type { Context } from './context.ts';
import type { Page } from './page.ts';
import type { FieldError, Reply } from './reply.ts';
import type { Awaitable } from './shared.ts';

/** What a section's `load` is told of the view that is about to be shown. */
export interface SectionView {
  /** The section's single pages, which no query lists. */
  pages: Page[];
  model: unknown;
  /** Why the action failed, if it did. */
  errors: FieldError[];
}

/**
 * Governs every single page and route at and below a path, whichever plugin declares it. None is prebuilt or listed.
 * @example sections: { '/staff': { theme: 'plain', guard: (ctx) => (ctx.user ? undefined : ctx.notFound()) } }
 */
export interface SectionDefinition {
  theme?: string;
  /** The context of the forms on its pages, where a form names none. Without it, they are `frontend` forms. */
  formContext?: string;
  /** Runs for every URL and method, before the body is read and before any middleware. A reply ends the request. */
  guard?(ctx: Context): Awaitable<Reply | undefined>;
  /** Runs before a single page's own `onStart`. A reply ends the request. */
  onStart?(ctx: Context): Awaitable<Reply | undefined>;
  /** Gives `it.section` to the view's template and layout. */
  load?(ctx: Context, view: SectionView): unknown;
  /** Has the last word on a view's HTML, with its blocks in place. */
  finish?(ctx: Context, html: string): string;
}
