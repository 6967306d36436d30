import type { Context } from './context.ts';
import type { FieldMap, ValuesOf } from './fields.ts';
import type { HeadTags } from './output.ts';
import type { AnyValues } from './shared.ts';

export interface CacheRule {
  /** `true` bakes the block in; `false` renders it on every request. Left out, what it reads decides. */
  output?: boolean;
  /** Seconds after which the baked copy is rendered again. */
  lifetime?: number;
  /** Query parameters that the block may read. It is cached for each value. `*` stands for all of them. */
  vary?: string[];
  /** `false`: baked as a guest sees it, and fresh for anyone signed in. */
  signedIn?: boolean;
  /** `false`: baked as for GET, and fresh on a POST to the page. */
  onPost?: boolean;
  /** Seconds for which the result of `load` is kept, apart from the HTML. */
  record?: number;
}

/** Runs what was extended, by default with the same options. */
// biome-ignore lint/suspicious/noExplicitAny: the other plugin decides the shape
export type Original = (options?: Record<string, unknown>) => Promise<any>;

export interface BlockDefinition<Options = FieldMap, Ctx = Context> {
  name?: string;
  description?: string;
  /** Another block, whose parts stand in for those left out here. Under the same handle, this block replaces it. */
  extends?: string;
  options?: Options & FieldMap;
  cache?: CacheRule;
  /** HTML that stands in the prebuilt file for a live block, and is shown when the block fails. Its text may be a message's key. */
  fallback?: string;
  /** More files under `assets/` that the block needs. `assets/blocks/<handle>.*` needs no mention. */
  assets?: string[];
  /** Gives the template its `it.model`. Without it, the model is the options. */
  load?(ctx: Ctx, options: ValuesOf<Options>, original: Original): unknown;
  /** Adds tags to the `<head>` of the page, once however often they are asked for. `model` is what `load` gave. */
  head?(ctx: Ctx, options: ValuesOf<Options>, model: AnyValues, original: Original): HeadTags | Promise<HeadTags>;
  /**
   * Takes a POST to the page that names this block in `_block`. A plain value becomes the block's model on the page
   * that answers, as does `ctx.render`, which can also set the status. Any other reply is sent as it is.
   */
  post?(ctx: Ctx, options: ValuesOf<Options>, original: Original): unknown;
  /**
   * Answers, as a route does, a GET one segment below a page on which this block is live, unless something else has
   * that URL. Giving nothing leaves it to the page's other blocks.
   */
  below?(ctx: Ctx, options: ValuesOf<Options>, segment: string): unknown;
}
