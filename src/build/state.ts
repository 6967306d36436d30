import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { engineStamp } from '../host/installation.ts';
import type { Problem } from '../host/problem.ts';
import { writeAtomic } from '../host/write-atomic.ts';
import type { Output, Traits } from '../render/manifest.ts';
import type { PageEntry } from '../render/page-index.ts';
import { packSizes } from './compact.ts';
import type { FileStats } from './stat-files.ts';

/** What was made of one content file. */
export interface Source {
  /** While this holds, the file need not be read. Empty if it cannot be trusted. */
  stat: string;
  hash: string;
  /** A hash of what else went into it: the defaults above it, and the code. */
  recipe: string;
  entry: PageEntry;
  /** Its links within the site, a line each. */
  links?: string;
  /** The files that the options of its blocks may name. */
  mentions?: string[];
  warnings?: Problem[];
}

/** What came of rendering one page or route, with the later shares of a paginated list. */
export interface Rendering {
  /** A hash of its own page, which it reads without saying so. */
  stamp: string;
  /** A key of `State.inputs`. */
  inputs: string;
  outputs: Output[];
  /** When a block's lifetime ends. */
  expires?: number;
  warnings?: Problem[];
}

/** The record of reads. Pages mostly read the same things, so each list of them is kept once. */
export interface Records {
  inputs: Record<string, string[]>;
  fingerprints: Record<string, string>;
  traits: Record<string, Traits>;
}

/** What one build leaves for the next. Any of it can be lost, at the price of some work. */
export interface State extends Records {
  engine: string;
  codeStamp: string;
  sources: Record<string, Source>;
  renderings: Record<string, Rendering>;
  packs: Record<string, number>;
  /** The build that `dist/` holds, and when its last file was written. */
  published?: { id: string; at: number; copies: Record<string, string> };
}

const FILE = '.precast/state.json';
/** Some file systems round times to two seconds, so a file this new could change again and look the same. */
const TIME_STEP = 2000;

/** Tools keep or reset modification times, but none can set the change time or keep it across a checkout. */
export function statStamp({ size, mtimeMs, ctimeMs, ino }: FileStats): string {
  return Date.now() - ctimeMs < TIME_STEP ? '' : `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

export function emptyState(): State {
  return {
    engine: engineStamp(),
    codeStamp: '',
    sources: {},
    renderings: {},
    packs: {},
    inputs: {},
    fingerprints: {},
    traits: {},
  };
}

export const hasState = (root: string): boolean => existsSync(join(root, FILE));

/** The last build's state, if it is whole and this code made it. */
export function loadState(root: string): State {
  try {
    const state: State = JSON.parse(readFileSync(join(root, FILE), 'utf8'));
    const sizes = packSizes(root);
    if (state.engine === engineStamp() && Object.entries(state.packs).every(([pack, size]) => sizes[pack] === size))
      return state;
  } catch {
    // There is none, or it is damaged.
  }
  return emptyState();
}

export function saveState(root: string, state: State): void {
  writeAtomic(join(root, FILE), JSON.stringify(state));
}
