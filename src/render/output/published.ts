import type { Hole } from '../blocks/holes.ts';

/** Holes, and the pages that have them. */
export interface HoleGroup {
  holes: Hole[];
  paths: string[];
}

/** What the pages of this build and of the few before it may ask for. */
export interface Published {
  /** Paths of the hashed styles, scripts and what they load. */
  assets: string[];
  /** Those that their pages no longer have. */
  earlierHoles: HoleGroup[];
}
