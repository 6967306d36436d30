import type { Html } from '../formats/html.ts';
import type { BlockDefinition } from './block.ts';
import type { CommandDefinition } from './command.ts';
import type { Context } from './context.ts';
import type { GeneratedPage, PageTypeDefinition, SinglePageDefinition } from './controller.ts';
import type { EntityDefinition, EntryOf, EntryQuery } from './entries.ts';
import type { Events } from './events.ts';
import type { Extensions } from './extensions.ts';
import type { AttributeSetDefinition, AttributeTypeDefinition, FieldMap, TopicTreeDefinition } from './fields.ts';
import type { JobDefinition } from './jobs.ts';
import type { MarkdownHooks } from './markdown.ts';
import type { FileContents, HeadTags, ViteTools } from './output.ts';
import type { User } from './request.ts';
import type { Middleware, Router } from './router.ts';
import type { SectionDefinition } from './sections.ts';
import type { ServerFileDefinition } from './server-files.ts';
import type { SourceDefinition } from './sources.ts';

/** The context inside `definePlugin`, which knows the fields of the plugin's own entities. */
type Own<Entities> = string extends keyof Entities
  ? Context
  : { entries<Handle extends keyof Entities>(entity: Handle): EntryQuery<EntryOf<Entities[Handle]>> } & Context;

/** What it leaves out is empty, or false. */
type Identity = Pick<User, 'id'> & Partial<User>;

type Listeners<Ctx = Context> = { [Name in keyof Events]?: (ctx: Ctx, payload: Events[Name]) => unknown };

export interface PluginDefinition<
  Blocks = Record<string, FieldMap>,
  Entities = Record<string, FieldMap>,
  Ctx = NoInfer<Own<Entities>>,
> {
  /** Lower-case letters, digits, `_` and `-`. In `plugins/`, it is the folder's name. */
  handle: string;
  version: string;
  name?: string;
  description?: string;
  /** A file under the plugin's `assets/`. */
  icon?: string;
  /** Version ranges of `precast` and of other plugins, which then load first. */
  requires?: Record<string, string>;
  /** Defaults for the plugin's own configuration. */
  config?: Record<string, unknown>;
  /** What the site's owner can change while it runs, in the dashboard. `ctx.settings` gives their values. */
  settings?: FieldMap;
  /** Files and folders, from the site's, that `ctx.readFile` needs on the server. What a build read is packed anyway. */
  pack?: string[];
  /** Files in Concrete CMS's import format, from the plugin's folder. Their keys, sets, trees and entities are its own. */
  cif?: string[];
  /** Files that the build makes from the pages, for `ctx.serverFile` on the server. */
  serverFiles?: Record<string, ServerFileDefinition>;
  /**
   * Files for `dist/public/`, by a folder and then by name. A function runs again only when what it read has changed.
   * @example publicFiles: { '/find/': (ctx) => ({ 'titles.json': JSON.stringify(titlesOf(ctx.pages)) }) }
   */
  publicFiles?: Record<string, (ctx: Context) => FileContents | Promise<FileContents>>;

  /**
   * Adds tags to the `<head>` of every page.
   * @example head: (ctx) => html`<meta name="generator" content="${ctx.site.title}">`
   */
  head?(ctx: Ctx): HeadTags | Promise<HeadTags>;
  /** Changes the HTML of every page, apart from its live blocks, and returns it. */
  transformHtml?(ctx: Ctx, page: string): string | Html | Promise<string | Html>;
  /** Takes over code fences, and visits the links, images, headings and text of pages and areas. */
  markdown?: MarkdownHooks<Ctx>;
  /** Gives Vite plugins, as a list that Vite's own `plugins` would take. They compile the assets of the whole site. */
  vite?(tools: ViteTools): unknown[] | Promise<unknown[]>;

  attributeTypes?: Record<string, AttributeTypeDefinition>;
  attributeKeys?: Record<string, FieldMap>;
  /** By category, and then by handle. */
  attributeSets?: Record<string, Record<string, AttributeSetDefinition>>;
  topicTrees?: Record<string, TopicTreeDefinition>;
  entities?: { [Handle in keyof Entities]: EntityDefinition<Entities[Handle]> };
  blocks?: { [Handle in keyof Blocks]: BlockDefinition<Blocks[Handle], Ctx> };
  singlePages?: Record<string, SinglePageDefinition<Ctx>>;
  /** By path. */
  sections?: Record<string, SectionDefinition>;
  pageTypes?: Record<string, PageTypeDefinition<Ctx>>;
  routes?(router: Router<Ctx>): void;
  /** Pages from an API or from data, by the source's name. They are pages like those of content files. */
  sources?: Record<string, SourceDefinition>;
  /** Sees every request that reaches the server, before its page, route or file is looked for. */
  middleware?: Middleware[];
  /** Makes pages from other pages, such as a listing for each folder. Any other page at the same path wins. */
  generatePages?(ctx: Context): GeneratedPage[] | Promise<GeneratedPage[]>;
  /** What a group of users can be permitted, and `access` can ask for: a name for each handle. */
  permissions?: Record<string, string>;
  /** Says who the visitor is. The first answer becomes `ctx.user`. */
  identify?(ctx: Context): Identity | undefined | Promise<Identity | undefined>;

  /** By name, which can be several words: `peaks reset` runs as `precast peaks reset`. */
  commands?: Record<string, CommandDefinition>;
  /** What the server does at set times, by a name that no other plugin's job has. */
  jobs?: Record<string, JobDefinition<Ctx>>;

  /** The kinds of thing that other plugins can give this one, which reads them with `ctx.extensions`. */
  extensionPoints?: string[];
  /** Things for other plugins, by extension point and then by handle. */
  extensions?: { [Point in keyof Extensions]?: Record<string, Extensions[Point]> };

  /** The names of the events that this plugin emits. */
  events?: string[];
  on?: Listeners<Ctx>;

  /** Runs once, in a transaction, when the site first has the plugin. No step of `upgrades` runs then. */
  install?(ctx: Ctx): unknown;
  /** Steps by the version that they lead to. */
  upgrades?: Record<string, (ctx: Ctx) => unknown>;
  /** Drops the plugin's own tables, on `precast plugin uninstall --purge`. */
  uninstall?(ctx: Ctx): unknown;
}
