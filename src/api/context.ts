import type { Html } from '../formats/html.ts';
import type { Access } from './access.ts';
import type { Builder } from './builder.ts';
import type { Database } from './database.ts';
import type { Entity } from './entries.ts';
import type { Events } from './events.ts';
import type { Extension, Extensions } from './extensions.ts';
import type { Attributes } from './fields.ts';
import type { Files } from './files.ts';
import type { Forms } from './forms.ts';
import type { ImageMembers } from './images.ts';
import type { Inventory } from './inventory.ts';
import type { Jobs } from './jobs.ts';
import type { Language, LanguageMembers } from './languages.ts';
import type { Mail } from './mail.ts';
import type { MarkdownOptions } from './markdown.ts';
import type { Messages } from './messages.ts';
import type { Page, PageQuery } from './page.ts';
import type { Replies } from './reply.ts';
import type { CookieOptions, Request, User } from './request.ts';
import type { Security } from './security.ts';
import type { Cache, Config, Log } from './services.ts';
import type { StoredSettings } from './settings.ts';
import type { AnyValues } from './shared.ts';
import type { AttributesOf, EntityName, EntriesOf, IfTyped, TypedSettings } from './site-types.ts';
import type { Tokens } from './tokens.ts';
import type { Users } from './users.ts';

export interface SiteInfo {
  /** In the language being rendered, as is `description`. */
  readonly title: string;
  readonly description: string | undefined;
  /** The public address, ending in `/`. */
  readonly url: string | undefined;
  /** The default language. That of the page is `ctx.lang`. */
  readonly lang: string;
  /** Empty unless `config/site.yaml` has `languages`. */
  readonly languages: Language[];
  /** The path of the home page in the language being rendered, such as `/` or `/fr/`. */
  readonly home: string;
  readonly timezone: string;
  /** The values of the `site` keys, from `config/site.yaml`. */
  readonly attributes: AttributesOf<'site'>;
}

export type Params = Record<string, string | undefined>;

/** Values for a route's parameters. Those it has no place for become the query. */
export type UrlParams = Record<string, string | number | boolean | null | undefined>;

/** The part of the context that needs no `await`, which templates have too. */
export interface SyncContext extends ImageMembers, LanguageMembers {
  /** The page being rendered. Under a route it is a stand-in with the view's title. */
  readonly page: Page;
  readonly pages: PageQuery;
  readonly site: SiteInfo;
  /** `content/_data/trails/alps.yaml` is `data.trails.alps`. */
  readonly data: AnyValues;
  readonly config: Config;
  readonly settings: IfTyped<TypedSettings, StoredSettings>;
  /**
   * The link to a path of the site, or to a named route.
   * @example ctx.url('/about/'); ctx.url('peak', { id: 7 })
   */
  url(pathOrRoute: string, params?: UrlParams): string;
  /** The text of a file, by its path from the site's folder. */
  readFile(path: string): string;
  /**
   * Markdown as HTML. It is safe for a visitor's text: raw HTML and blocks stay text, and no hook of a plugin runs.
   * @example ctx.markdown(comment.text)
   */
  markdown(text: string | null | undefined, options?: MarkdownOptions): Html;
  /** An entity's declaration. It is known at build time, unlike its entries. */
  entity(handle: string): Entity;
  /** Whether a page, an area or a template names this block. With it, `generatePages` makes only what is linked to. */
  usesBlock(handle: string): boolean;
  /** The site's attribute keys, sets, types and topic trees. */
  readonly attributes: Attributes;

  /** Tells the author of a likely mistake: in a build, as a warning at the block's directive. The server logs it. */
  warn(message: string): void;

  /** The path being rendered, with any action and parameters. */
  readonly path: string;
  /** The action that runs, on a single page or a page type. */
  readonly action: string | undefined;
  readonly params: Params;
  /** @example ctx.actionUrl('climbed', 2024, 7) */
  actionUrl(action: string, ...params: (string | number)[]): string;
  /** In a block, the id of this use of it. A form posts it as `_block` to reach the block's `post`. */
  readonly blockId: string | undefined;

  readonly request: Request;
  readonly user: User | undefined;
  /**
   * Whether the visitor has this access. It reads the visit.
   * @example ctx.can('members'); ctx.can(['guides', 'edit_peaks'])
   */
  can(access: Access): boolean;
  readonly now: Date;
}

/** The one door to the world. Every read through it is recorded, and the record decides what is prebuilt and cached. */
export interface Context extends SyncContext, Replies {
  entries<Handle extends string>(entity: EntityName<Handle>): EntriesOf<Handle>;
  readonly files: Files;
  readonly tokens: Tokens;
  readonly users: Users;
  readonly db: Database;
  /** One of the plugin's own `serverFiles`, as its `open` gave it. Reading it makes a block live. */
  serverFile<Opened = unknown>(name: string): Promise<Opened>;

  /** There under `precast serve --watch` and `precast dev`, which have the sources. Reading it makes a block live. */
  readonly builder: Builder | undefined;
  readonly cache: Cache;
  readonly forms: Forms;
  readonly inventory: Inventory;
  readonly jobs: Jobs;
  readonly mail: Mail;
  readonly messages: Messages;
  readonly security: Security;
  readonly log: Log;
  /** Calls every listener in turn. One that fails is reported under its plugin's name, and the rest still run. */
  emit<Name extends keyof Events>(event: Name, payload: Events[Name]): Promise<void>;
  /** What plugins gave to an extension point, in load order. */
  extensions<Point extends keyof Extensions>(point: Point): Extension<Extensions[Point]>[];
  /** Makes the rest of this answer speak another language. Call it in a guard, an action or a route, before the view. */
  setLang(lang: string | undefined): void;
  /** Sets a cookie, or with `null` removes it. It counts as reading the visit. */
  setCookie(name: string, value: string | null, options?: CookieOptions): void;
}
