import type { CacheCause } from '../../api/inventory.ts';
import type { Place, Problem } from '../../diagnostics/problem.ts';
import type { Hole } from '../blocks/holes.ts';

/** What `explain` says of one use of a block. */
export interface BlockNote {
  block: string;
  live: boolean;
  reason: string;
  cause: CacheCause;
}

/** A tag that a block adds to the `<head>`, and the id of the hole that it comes and goes with, if there is one. */
export type HeadTag = [tag: string, hole: string | null];

/** What a piece of output was made from, and what it needs on its page. */
export class Reads {
  /** Things known at build time, by the keys of `fingerprint`. */
  readonly inputs = new Set<string>();
  /** Stored data, each with its version from before it was read. */
  readonly stored = new Map<string, string>();
  /** Parts of the visit, such as `query.page`, each with the value that it had. */
  readonly visit = new Map<string, unknown>();
  /** It depends on which URL is being rendered. */
  page = false;
  /** It depends on something that only this render has, so it is never reused. */
  local = false;
  /** Called after each read that leaves fewer renders able to share the output. */
  onNarrowed: (() => void) | undefined;

  readonly assets = new Set<string>();
  readonly head = new Map<HeadTag[0], HeadTag[1]>();
  readonly holes = new Map<string, Hole>();
  readonly blocks: BlockNote[] = [];
  readonly warnings: Problem[] = [];

  /** Takes on what decided how `other` turned out, and not what it put on the page. */
  addCauses(other: Reads): void {
    for (const key of other.inputs) this.inputs.add(key);
    this.page ||= other.page;
    this.local ||= other.local;
  }

  /** Takes on what output needs on its page. Warnings that name no file are put at `place`. */
  addNeeds(other: Reads, place?: Place): void {
    for (const asset of other.assets) this.assets.add(asset);
    for (const [tag, hole] of other.head) this.addHead(tag, hole);
    for (const [id, hole] of other.holes) this.holes.set(id, hole);
    this.blocks.push(...other.blocks);
    for (const warning of other.warnings) this.warnings.push(warning.file ? warning : { ...place, ...warning });
  }

  /** A tag that is wanted outside a hole too stays whatever becomes of the hole. */
  addHead(tag: string, hole: string | null = null): void {
    if (hole === null || !this.head.has(tag)) this.head.set(tag, hole);
  }

  addStored(name: string, version: string): void {
    if (!this.stored.has(name)) this.stored.set(name, version);
  }
}

/** Stops code that reads something live during a build. The read is recorded first, so catching this hides nothing. */
export class LiveRead extends Error {
  override readonly name = 'LiveRead';

  constructor(what: string) {
    super(`${what} is not known at build time`);
  }
}

/** A part of the visit as code spells it. */
export function describeVisit(what: string): string {
  return ['user', 'now', 'setCookie'].includes(what) ? what : `request.${what}`;
}

export function describeStored(name: string): string {
  return name.startsWith('secret:') ? `a secret (${name.slice(7)})` : `stored data (${name.replace(':', ' of ')})`;
}
