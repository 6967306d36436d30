import type { CacheDriver } from '../host/api/services.ts';
import { fingerprint } from './fingerprint.ts';
import type { Frame } from './frame.ts';
import { PageView } from './page-view.ts';
import { Reads } from './reads.ts';
import { belongsToVisit } from './visit.ts';

/** A cached value with the reads that made it. */
export interface Kept {
  value: unknown;
  inputs?: [key: string, fingerprint: string][];
  stored?: [name: string, version: string][];
  visit?: string[];
  page?: boolean;
}

/** A value being made. It settles with what can be shared of it: the value, the failure, or nothing. */
export interface Flight {
  frame: Frame;
  outcome: Promise<{ kept?: Kept; error?: unknown; path: string }>;
}

export interface Slot {
  driver: CacheDriver;
  flights: Map<string, Flight>;
  key: string;
  /** When a value made now expires, or undefined if one with these reads is not worth keeping. */
  expires(reads: Reads): number | undefined;
  /** Whether a value that read its page is kept for each URL. Otherwise the key has to tell pages apart. */
  perPage: boolean;
  /** Reads from before the value is made that it may depend on. */
  before?: Reads;
  /** Whether the key tells apart visits that differ in this part. */
  keyedBy(what: string): boolean;
}

function isFresh({ site }: Frame, kept: Kept): boolean {
  return (
    (kept.inputs ?? []).every(([key, print]) => fingerprint(site, key) === print) &&
    (kept.stored ?? []).every(([name, version]) => site.versionOf(name) === version)
  );
}

/** A value can reach the visit later, unwatched, if it holds the request or code that closes over the context. */
function canBeKept(value: unknown, frame: Frame, seen = new Set<unknown>()): boolean {
  if (typeof value === 'function') return false;
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value)) return true;
  seen.add(value);
  if (belongsToVisit(value)) return false;
  if (value instanceof PageView) {
    PageView.readAll(value);
    return true;
  }
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    return [...value].every((item) => canBeKept(item, frame, seen));
  }
  return Object.values(Object.getOwnPropertyDescriptors(value)).every(
    (member) => !member.get && canBeKept(member.value, frame, seen),
  );
}

function use<T>(frame: Frame, kept: Kept): T {
  frame.replay({
    inputs: new Set(kept.inputs?.map(([key]) => key)),
    stored: new Map(kept.stored),
    visit: new Map(kept.visit?.map((what) => [what, undefined])),
    page: kept.page ?? false,
    local: false,
  });
  return kept.value as T;
}

async function makeAndKeep<T>(frame: Frame, slot: Slot, keys: string[], make: () => T | Promise<T>): Promise<T> {
  const { site, run } = frame;
  const reads = new Reads();
  const flightKey = keys[0] as string;
  const { path } = run.target;
  const shareable = (): boolean => !reads.local && [...reads.visit.keys()].every(slot.keyedBy);
  let settle: (outcome: Awaited<Flight['outcome']>) => void = () => {};
  const flight = { frame, outcome: new Promise<Awaited<Flight['outcome']>>((resolve) => (settle = resolve)) };
  slot.flights.set(flightKey, flight);
  try {
    let keepable = false;
    const value = await frame.watch(reads, async () => {
      const made = await make();
      keepable = canBeKept(made, frame);
      return made;
    });
    if (slot.before) reads.addCauses(slot.before);
    for (const [name, version] of slot.before?.stored ?? []) reads.stored.set(name, version);
    const expires = keepable && shareable() ? slot.expires(reads) : undefined;
    if (expires !== undefined) {
      const kept: Kept = {
        value,
        inputs: [...reads.inputs, 'code:'].map((key) => [key, fingerprint(site, key)]),
        stored: [...reads.stored],
        visit: [...reads.visit.keys()],
        page: reads.page,
      };
      await slot.driver.set(slot.perPage && reads.page ? pageKey(slot, path) : slot.key, kept, expires);
      settle({ kept, path });
    }
    return value;
  } catch (error) {
    // A build stops code at its first live read, and each caller has to be stopped by its own.
    if (shareable() && reads.stored.size === 0 && !reads.page) settle({ error, path });
    throw error;
  } finally {
    settle({ path });
    if (slot.flights.get(flightKey) === flight) slot.flights.delete(flightKey);
  }
}

const pageKey = (slot: Slot, path: string): string => `${slot.key}\0${path}`;

/**
 * The one way in which anything made by plugin code is shared: a block's output, its `record`, or a `remember` value.
 * A kept value is used while all it read is unchanged, and whoever uses it reads the same. A value that read more of
 * the visit than its key tells apart is given to its maker alone.
 */
export async function reuse<T>(frame: Frame, slot: Slot, make: () => T | Promise<T>): Promise<T> {
  // A kept value knows nothing of settings that this render has changed.
  if (frame.run.configChanges.length > 0) return make();
  const { path } = frame.run.target;
  const keys = slot.perPage ? [slot.key, pageKey(slot, path)] : [slot.key];
  for (const key of keys) {
    if (slot.flights.has(key)) continue;
    const kept = (await slot.driver.get(key)) as Kept | undefined;
    if (kept && isFresh(frame, kept)) return use(frame, kept);
  }
  for (const [index, key] of keys.entries()) {
    const flight = slot.flights.get(key);
    if (!flight || flight.frame.abandoned) return makeAndKeep(frame, slot, keys.slice(index), make);
    const outcome = await flight.outcome;
    if ('error' in outcome) throw outcome.error;
    const { kept } = outcome;
    if (!kept || !isFresh(frame, kept)) break;
    if (!(slot.perPage && kept.page) || outcome.path === path) return use(frame, kept);
  }
  return make();
}
