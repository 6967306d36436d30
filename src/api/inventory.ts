import type { Entity } from './entries.ts';
import type { Key } from './fields.ts';
import type { Page } from './page.ts';
import type { PluginInfo } from './settings.ts';

/** Why a page or a block is served as it is, in a form that can be told in any language. */
export interface CacheCause {
  /**
   * - `fixed`: it reads nothing live. `holes`: the page has holes. `rule`: the block is baked in, within its cache rule.
   * - `visit`, `stored`, `secret`: it reads that.
   * - `uncached`, `manual`, `restricted`: its own setting, the site's, or its `access` rules out prebuilding.
   * - `answer`, `handover`: its action answers with more than a file, or with a page that has live blocks.
   * - `page`: the block is on a dynamic page. `unbuilt`: the build made no file for the page.
   */
  readonly kind:
    | 'fixed'
    | 'holes'
    | 'rule'
    | 'visit'
    | 'stored'
    | 'secret'
    | 'uncached'
    | 'manual'
    | 'restricted'
    | 'answer'
    | 'handover'
    | 'page'
    | 'unbuilt';
  /** What was read or set, as code spells it, such as `request.cookies`. */
  readonly detail?: string;
}

/** How a page is served, as `precast explain` says it. */
export interface PageReport extends Pick<Page, 'path' | 'url' | 'title' | 'kind' | 'file'> {
  readonly status: 'static' | 'mixed' | 'dynamic';
  /** In English. */
  readonly reason: string;
  readonly cause: CacheCause;
  /** Seconds. */
  readonly lifetime: number | undefined;
  readonly blocks: readonly { block: string; live: boolean; reason: string; cause: CacheCause }[];
}

/** An entity whose form file or plugin is gone, and whose entries are still stored. */
export interface UndeclaredEntity {
  readonly handle: string;
  /** Spam included. */
  readonly count: number;
  /** What `precast entries export` writes. */
  export(format: 'csv' | 'json'): Promise<ReadableStream<Uint8Array>>;
}

/** A block that a page can place. */
export interface BlockInfo {
  readonly handle: string;
  readonly name: string | undefined;
  readonly description: string | undefined;
  /** The plugin that declares it or brings its template. Undefined for a theme's. */
  readonly plugin: string | undefined;
  /** Empty for a block that is only a template, which takes any option. */
  readonly options: Key[];
  /** Its template prints what a `:::` directive encloses. */
  readonly hasContent: boolean;
}

/** All that the running site has, whoever may see it. Only a server knows, so reading it makes the reader live. */
export interface Inventory {
  entities(): Entity[];
  undeclaredEntities(): Promise<UndeclaredEntity[]>;
  /** In load order. */
  plugins(): PluginInfo[];
  pages(): Promise<PageReport[]>;
  /** In order of their handles. */
  blocks(): BlockInfo[];
  /** The names of the layouts that the site's theme has. */
  layouts(): string[];
  /**
   * The languages in which the site, its themes or the plugins that it added write messages of this group.
   * @example ctx.inventory.writtenLanguages('shop') // ['de', 'pt-BR'], if those catalogues have a key "shop.…"
   */
  writtenLanguages(group: string): string[];
}
