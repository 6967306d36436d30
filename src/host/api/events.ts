import type { Entry } from './entries.ts';
import type { Page } from './page.ts';

/**
 * Each event and what its listeners are given. A plugin lists its own in `events`, and types them here.
 * @example declare module 'precast' { interface Events { 'peaks:climbed': { name: string } } }
 */
export interface Events {
  /** Once, before a build renders anything or a server answers from a new build. */
  start: { mode: 'build' | 'serve' };
  /** The server is answering a GET for a page, prebuilt or not. */
  'page:view': { page: Page };
  'entry:created': { entry: Entry };
  'entry:updated': { entry: Entry; previous: Entry };
  'entry:deleted': { entry: Entry };
}
