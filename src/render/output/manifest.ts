import type { CacheCause } from '../../api/inventory.ts';
import type { Hole } from '../blocks/holes.ts';
import type { PageEntry } from '../pages/page-index.ts';
import type { BlockNote, HeadTag } from '../reads/reads.ts';
import type { Snapshot } from '../site/snapshot.ts';
import type { Slice } from './packs.ts';

/** Raised whenever a server could not make sense of an older build's manifest. */
export const MANIFEST_FORMAT = 2;

/** Holds the assets of earlier builds, laid out as in `dist/public/`. */
export const EARLIER_ASSETS = 'dist/server/earlier';
/** Holds an empty file for each file of `dist/public/` that a web server should ask the runtime for. */
export const LIVE_MARKS = 'dist/server/live';
/** The folder among those marks for the files that expire. Only the runtime can tell whether they have. */
export const EXPIRING = '/.expiring';

export type Status = 'static' | 'mixed' | 'dynamic';

/** How a URL is served. Most pages have the same traits, so each set is kept once. */
export interface Traits {
  status: Status;
  /** Why it is dynamic. */
  reason?: string;
  cause?: CacheCause;
  /** Seconds. */
  lifetime?: number;
  blocks: BlockNote[];
  holes: Hole[];
  /** The styles and scripts that its HTML already loads. */
  assets: string[];
  /** Where it has holes, the tags that its blocks have put in its `<head>`. */
  head?: HeadTag[];
  /** When its blocks with a lifetime were rendered. */
  bakedAt?: number;
  /** When its page expires. */
  expires?: number;
  theme?: string;
  /** A prebuilt route's own. */
  headers?: Record<string, string>;
}

/** One URL that the build tried to prebuild. A dynamic one has no bytes. */
export interface Output {
  path: string;
  /** A key of `Manifest.traits`. */
  traits: string;
  slice?: Slice;
  hash?: string;
}

/** `dist/server/site.json`: what a build tells the server. Slices are in `dist/server/packs/`. */
export interface Manifest {
  format: number;
  snapshot: Snapshot;
  pages: PageEntry[];
  outputs: Output[];
  traits: Record<string, Traits>;
  packs: string[];
  /** What `readFile` sees. */
  packed: Record<string, string>;
  /** The names in `dist/server/files/` of the plugins' `serverFiles`, by id. */
  serverFiles: Record<string, string>;
  /** When a page next appears or expires. */
  dueAt?: number;
}

/** What a release knows of its pages. A dynamic page can lack traits. */
export type ListOutputs = () => Promise<{ page: PageEntry; traits: Traits | undefined }[]>;
