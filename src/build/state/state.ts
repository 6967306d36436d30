import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../../diagnostics/problem.ts';
import { writeAtomic } from '../../formats/files/write-atomic.ts';
import { engineStamp } from '../../host/installation.ts';
import type { Output, Traits } from '../../render/output/manifest.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Audience } from '../../security/access.ts';
import { piecesOf, readJsonLines } from '../threads/json-pieces.ts';
import { packSizes } from './compact.ts';
import { type FileStats, statList } from './stat-files.ts';

/** What came of checking a source's links, in the site of `State.linksStamp`. */
export interface LinkCheck {
  warnings?: Problem[];
  /** The stamp of each public file whose anchors it needed. */
  lookedIn?: Record<string, string>;
}

/** What was made of one content file. */
export interface Source {
  /** While these hold, the file need not be read. Null if they cannot be trusted. */
  stat: number[] | null;
  hash: string;
  /** A hash of what else went into it: the defaults above it, and the code. */
  inputsHash: string;
  entry: PageEntry;
  /** Its links within the site, a line each. */
  links?: string;
  linkCheck?: LinkCheck;
  /** The files that the options of its blocks may name. */
  mentions?: string[];
  warnings?: Problem[];
}

/** What came of rendering one page or route, with the later shares of a paginated list. */
export interface Rendering {
  /** A hash of its own page, which it reads without saying so. */
  stamp: string;
  /** Keys of `State.inputs`. */
  inputs: string[];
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

/** The pages that plugins generated. */
export interface Generated {
  /** A hash of all that they were made from. Empty if that is not known. */
  from: string;
  pages: { entry: PageEntry; audience?: Audience }[];
}

/** What one build leaves for the next. Any of it can be lost, at the price of some work. */
export interface State extends Records {
  engine: string;
  codeStamp: string;
  /** Changes with the details of any published page. */
  pagesStamp: string;
  /** Changes with what a link can lead to. */
  linksStamp: string;
  generated?: Generated;
  sources: Source[];
  /** In the order of their jobs. */
  renderings: Rendering[];
  packs: Record<string, number>;
  /** The build that `dist/` holds if its seal says so, and the stamps of its files that are not outputs. */
  published?: { id: string; copies: Record<string, string> };
}

/** Its first line has all but the long lists, and each other line a piece of one. */
const FILE = '.precast/state.jsonl';
/** Some file systems round times to two seconds, so a file this new could change again and look the same. */
const TIME_STEP = 2000;

/** Tools keep or reset modification times, but none can set the change time or keep it across a checkout. */
export function trustedStats(stats: FileStats): number[] | null {
  return Date.now() - stats.ctimeMs < TIME_STEP ? null : statList(stats);
}

/** Empty if the stats cannot be trusted. */
export const statStamp = (stats: FileStats): string => trustedStats(stats)?.join(' ') ?? '';

export function emptyState(): State {
  return {
    engine: engineStamp(),
    codeStamp: '',
    pagesStamp: '',
    linksStamp: '',
    sources: [],
    renderings: [],
    packs: {},
    inputs: {},
    fingerprints: {},
    traits: {},
  };
}

export const hasState = (root: string): boolean => existsSync(join(root, FILE));

/** Changes whenever the state is saved. */
export function savedStamp(root: string): string {
  const stats = statSync(join(root, FILE), { throwIfNoEntry: false });
  return stats ? statList(stats).join(' ') : '';
}

export function hasItsPacks({ packs = {} }: Partial<State>, sizes: State['packs']): boolean {
  return Object.entries(packs).every(([pack, size]) => sizes[pack] === size);
}

/** The last build's state, if it is whole and this code made it. */
export function loadState(root: string): State {
  try {
    const state = emptyState();
    const sizes = packSizes(root);
    for (const line of readJsonLines(join(root, FILE)) as Generator<Partial<State> & { end?: true }>) {
      if (line.end) return state;
      if (line.sources) state.sources.push(...line.sources);
      else if (line.renderings) state.renderings.push(...line.renderings);
      else if (line.engine !== state.engine || !hasItsPacks(line, sizes)) break;
      else Object.assign(state, line);
    }
  } catch {
    // There is none, or it is damaged.
  }
  return emptyState();
}

function* linesOf({ sources, renderings, ...rest }: State): Generator<string> {
  yield `${JSON.stringify(rest)}\n`;
  for (const piece of piecesOf(sources)) yield `${JSON.stringify({ sources: piece })}\n`;
  for (const piece of piecesOf(renderings)) yield `${JSON.stringify({ renderings: piece })}\n`;
  yield '{"end":true}\n';
}

export function saveState(root: string, state: State): void {
  writeAtomic(join(root, FILE), linesOf(state));
}

/** The URL of the job that it is for. */
export const pathOf = (rendering: Rendering): string | undefined => rendering.outputs[0]?.path;
