import type { Entity } from './entries.ts';
import type { Key } from './fields.ts';
import type { Page } from './page.ts';
import type { PluginInfo } from './settings.ts';

/** How a page is served, as `precast explain` says it. */
export interface PageReport extends Pick<Page, 'path' | 'url' | 'title' | 'kind' | 'file'> {
  readonly status: 'static' | 'mixed' | 'dynamic';
  readonly reason: string;
  /** Seconds. */
  readonly lifetime: number | undefined;
  readonly blocks: readonly { block: string; live: boolean; reason: string }[];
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
}
