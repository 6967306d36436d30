import type { Entry } from './entries.ts';
import type { BuildResult } from './output.ts';
import type { Page } from './page.ts';
import type { IfTyped, SiteEntry } from './site-types.ts';
import type { Account } from './users.ts';

type AnyEntry = IfTyped<SiteEntry, Entry>;

/**
 * Each event and what its listeners are given. A plugin lists its own in `events`, and types them here.
 * @example declare module 'precast' { interface Events { 'peaks:climbed': { name: string } } }
 */
export interface Events {
  /** Before a server answers from a new build, and in each thread of a build before it renders anything. */
  start: { mode: 'build' | 'serve' };
  /** `precast build` has written `dist/`, even if nothing changed. */
  'build:done': BuildResult;
  /** A server no longer answers from this build. It comes before the `start` of the next one. */
  stop: { mode: 'serve' };
  /** The server is answering a GET for a page, prebuilt or not. */
  'page:view': { page: Page };
  'entry:created': { entry: AnyEntry };
  'entry:updated': { entry: AnyEntry; previous: AnyEntry };
  'entry:deleted': { entry: AnyEntry };
  'user:created': { user: Account };
  'user:updated': { user: Account; previous: Account };
  'user:deleted': { user: Account };
}
