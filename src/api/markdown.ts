import type { Html } from '../formats/html.ts';
import type { Context } from './context.ts';
import type { Reply } from './reply.ts';

export interface MarkdownOptions {
  /** Keeps raw HTML, and links of any kind. Never set it for text that a visitor wrote. */
  html?: boolean;
  /** Reads only emphasis, code, links and the like, and puts no paragraph around them. */
  inline?: boolean;
}

export interface FenceInfo {
  /** In lower case, or empty. */
  lang: string;
  /** What follows the language, as written: `title="a.ts" {2}`. */
  meta: string;
  /** It is a formula within a line of text. */
  inline: boolean;
  /** What is printed if no plugin takes it. Coloured code has one `<span class="line">` a line. */
  html: Html;
}

type FenceResult = Html | Reply | undefined;

/** Gives HTML, or `ctx.render(template, model)`, or nothing to leave the fence to others. */
export type FenceHook<Ctx = Context> = (code: string, info: FenceInfo, ctx: Ctx) => FenceResult | Promise<FenceResult>;

export interface MarkdownElement {
  attributes: Record<string, string>;
  content: Html;
  /** The content's words. */
  text: string;
}

/** What it leaves out stays as it is. An attribute that is `null` is removed. */
export interface ElementChange {
  attributes?: Record<string, string | null>;
  content?: Html | string;
}

/** Gives a change, or HTML to take the element's place, or nothing to leave it. */
export type ElementVisitor<Details, Ctx = Context> = (
  element: MarkdownElement & Details,
  ctx: Ctx,
) => ElementChange | Html | undefined;

export interface MarkdownHooks<Ctx = Context> {
  /**
   * By language, or `*` for any. Formulas between dollar signs come as `math`.
   * @example fences: { shout: (code) => html`<b>${code}</b>` }
   */
  fences?: Record<string, FenceHook<Ctx>>;
  /** Gets each fence that has something after its language, and that none of `fences` took. */
  fenceWithMeta?: FenceHook<Ctx>;
  link?: ElementVisitor<{ href: string }, Ctx>;
  image?: ElementVisitor<{ src: string; alt: string }, Ctx>;
  heading?: ElementVisitor<{ level: number; id: string }, Ctx>;
  /** Gets each run of text outside code. Gives other text, or HTML, or nothing to leave it. */
  text?(text: string, ctx: Ctx): string | Html | undefined;
}
