import type { Params } from './context.ts';
import type { Paginated } from './query.ts';

export interface ReplyOptions {
  status?: number;
  headers?: Record<string, string>;
}

export interface ViewOptions extends ReplyOptions {
  /** Another theme than the site's. */
  theme?: string;
  /** Another layout, or `false` for a bare view: the template and the tags of its assets, as a dialog needs. */
  layout?: string | false;
  title?: string;
}

/** What went wrong, and with which field if it was one. */
export interface FieldError {
  field?: string;
  message: string;
}

/** An answer that the context made. Return it from an action, a route or a block's `post`. */
export interface Reply {
  readonly kind: 'view' | 'body' | 'redirect' | 'errors' | 'replace' | 'not-found';
}

/** Turns an item into what an API shows of it. */
export type Transformer<Item> = (item: Item) => unknown;

export interface Replies {
  /** A template, inside the layout. In an action, `model` adds to the data that `onStart` gave. */
  render(template: string, model?: unknown, options?: ViewOptions): Reply;
  /** Hands over to the single page and action at `path`. The visitor's URL stays. */
  replace(path: string, params?: Params): Reply;
  /** 303 after a POST and 302 otherwise, unless a status is given. A path of the site gets the site's prefix. */
  redirect(to: string, options?: ReplyOptions): Reply;
  text(text: string, options?: ReplyOptions): Reply;
  json(value: unknown, options?: ReplyOptions): Reply;
  /** `{ errors: [{ field, message }] }`, or an error page for a browser. 400 unless a status is given. */
  errors(errors: (string | FieldError)[], options?: ReplyOptions): Reply;
  notFound(): Reply;
  /** `{ data }`, or 404 when there is no item. */
  item<Item>(item: Item | null | undefined, transformer: Transformer<Item>, options?: ReplyOptions): Reply;
  /** `{ data }`, and for a paginated list also `meta` with its counts and `links` to its neighbours. */
  collection<Item>(items: Item[] | Paginated<Item>, transformer: Transformer<Item>, options?: ReplyOptions): Reply;
}
