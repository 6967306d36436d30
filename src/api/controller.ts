import type { Json } from '../formats/json.ts';
import type { Access } from './access.ts';
import type { Original } from './block.ts';
import type { Context, UrlParams } from './context.ts';
import type { PageCache } from './page.ts';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS';

/** Sets of parameters to prebuild. */
export type Paths = UrlParams[] | ((ctx: Context) => UrlParams[] | Promise<UrlParams[]>);

/** A plain value becomes the template's `it.model`; a reply is sent. */
export type ActionFunction<Ctx = Context> = (ctx: Ctx, original: Original) => unknown;

export interface ActionDefinition<Ctx = Context> {
  /** GET by default. */
  method?: Method | Method[];
  /** Names for the path segments after the action's own. A `?` makes one optional. */
  params?: string[];
  /** A pattern that the whole of a parameter must match. */
  where?: Record<string, RegExp>;
  paths?: Paths;
  /** Who may run it, of those who may see its page. */
  access?: Access;
  run: ActionFunction<Ctx>;
}

/** What single pages and page types share. */
export interface Controller<Ctx = Context> {
  layout?: string;
  /** `view` answers the page's own URL, and each other action the URL with its name. */
  actions?: Record<string, ActionFunction<Ctx> | ActionDefinition<Ctx>>;
  /** Runs before the action. Its plain value starts the model, and a reply ends the request. */
  onStart?(ctx: Ctx, original: Original): unknown;
  /** Runs after the action, when a template is about to be shown. Its plain value adds to the model. */
  // biome-ignore lint/suspicious/noExplicitAny: each action has a model of its own
  onBeforeRender?(ctx: Ctx, model: any, original: Original): unknown;
}

/** The front matter of a page that has no content file. */
export interface PageDetails {
  title?: string;
  description?: string;
  order?: number;
  layout?: string;
  lang?: string;
  cache?: PageCache;
  /** Who may see it and the pages below it. */
  access?: Access;
  attributes?: Record<string, unknown>;
}

export interface SinglePageDefinition<Ctx = Context> extends Controller<Ctx>, PageDetails {
  /** Another single page, whose parts stand in for those left out here. At the same path, this page replaces it. */
  extends?: string;
  /** `false` keeps it out of every query of pages, and so out of menus, the sitemap and search. */
  listed?: boolean;
  /** It also answers below the home of each other language, as at `/fr/login/`. Its `title` may be a message's key. */
  translated?: boolean;
  /** Markdown for this page's own areas. `false` hides a shared area. */
  areas?: Record<string, string | false>;
}

export interface PageTypeDefinition<Ctx = Context> extends Controller<Ctx> {
  name?: string;
  /** Another page type, whose parts stand in for those left out here. Under the same handle, this type replaces it. */
  extends?: string;
}

export interface GeneratedPage extends PageDetails {
  path: string;
  title: string;
  template: string;
  model?: Json;
}
