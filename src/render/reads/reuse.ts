import type { CacheDriver } from '../../api/services.ts';
import { readsChangedConfig } from '../context/config.ts';
import type { Kept, Pending } from '../site/caches.ts';
import { versionOf } from '../site/services.ts';
import { fingerprint } from './fingerprint.ts';
import type { Frame } from './frame.ts';
import { Reads } from './reads.ts';
import { copyOf, obstacleToSharing } from './shared-value.ts';

export interface Slot {
  driver: CacheDriver;
  pending: Map<string, Pending>;
  key: string;
  /** How a message names the value, if plugin code decides what is in it. */
  label?: string;
  /** When a value made now expires, or undefined if one with these reads is not worth keeping. */
  expires(reads: Reads): number | undefined;
  /** Whether a value that read its page is kept for each URL. Otherwise the key has to tell pages apart. */
  perPage: boolean;
  /** Reads from before the value is made that it may depend on. */
  before?: Reads;
  /** Whether the key tells apart visits that differ in this part. */
  keyedBy(what: string): boolean;
}

function isFresh({ site, run }: Frame, kept: Kept): boolean {
  return (
    !readsChangedConfig(run, kept.inputs?.map(([key]) => key) ?? []) &&
    (kept.inputs ?? []).every(([key, print]) => fingerprint(site, key) === print) &&
    (kept.stored ?? []).every(([name, version]) => versionOf(site, name) === version)
  );
}

function use<T>(frame: Frame, kept: Kept): T {
  frame.replay({
    inputs: new Set(kept.inputs?.map(([key]) => key)),
    stored: new Map(kept.stored),
    visit: new Map(kept.visit),
    page: kept.page ?? false,
    local: false,
  });
  return copyOf(kept.value as T);
}

/** A server says each thing once. A build says it at each place, and remembers it with the page. */
function warnOfObstacle({ site, reads, run }: Frame, { label }: Slot, obstacle: string): void {
  if (label === undefined) return;
  const message = `${label} is never kept, because it holds ${obstacle}. Give plain data, such as objects, lists and text.`;
  if (site.building) reads.warnings.push({ message });
  else if (site.caches.isNews(message)) site.log('warn', message, { path: run.target.path });
}

async function makeAndKeep<T>(
  frame: Frame,
  slot: Slot,
  pendingKey: string,
  reads: Reads,
  make: () => T | Promise<T>,
): Promise<T> {
  const { site, run } = frame;
  const { path } = run.target;
  const shareable = (): boolean => !reads.local && [...reads.visit.keys()].every(slot.keyedBy);
  let settle: (outcome: Awaited<Pending['outcome']>) => void = () => {};
  const pending = { maker: frame, outcome: new Promise<Awaited<Pending['outcome']>>((resolve) => (settle = resolve)) };
  const release = (): void => {
    settle({ path });
    if (slot.pending.get(pendingKey) === pending) slot.pending.delete(pendingKey);
  };
  slot.pending.set(pendingKey, pending);
  // Nobody should wait for a value that is already its maker's alone.
  reads.onNarrowed = () => {
    if (!shareable()) release();
  };
  reads.onNarrowed();
  try {
    const value = await make();
    const obstacle = shareable() ? obstacleToSharing(value) : undefined;
    if (obstacle) warnOfObstacle(frame, slot, obstacle);
    const keepable = !obstacle && shareable();
    if (slot.before) reads.addCauses(slot.before);
    for (const [name, version] of slot.before?.stored ?? []) reads.stored.set(name, version);
    const expires = keepable && shareable() && !readsChangedConfig(run, reads.inputs) ? slot.expires(reads) : undefined;
    if (expires !== undefined) {
      const kept: Kept = {
        value: copyOf(value),
        inputs: [...reads.inputs, 'code:'].map((key) => [key, fingerprint(site, key)]),
        stored: [...reads.stored],
        visit: [...reads.visit],
        page: reads.page,
      };
      await slot.driver.set(slot.perPage && reads.page ? pageKey(slot, path) : slot.key, kept, expires);
      settle({ kept, path });
    }
    return value;
  } catch (error) {
    if (shareable() && !reads.page && !readsChangedConfig(run, reads.inputs))
      settle({ failure: { error, reads }, path });
    throw error;
  } finally {
    release();
  }
}

const pageKey = (slot: Slot, path: string): string => `${slot.key}\0${path}`;

/**
 * The one way in which anything made by plugin code is shared: a block's output, its `record`, or a `remember` value.
 * A kept value is used while all it read is unchanged, and whoever uses it reads the same. A value that read more of
 * the visit than its key tells apart is given to its maker alone.
 */
export async function reuse<T>(frame: Frame, slot: Slot, make: () => T | Promise<T>): Promise<T> {
  if (slot.before && readsChangedConfig(frame.run, slot.before.inputs)) return make();
  // Watched from now on, as `make` can close over what the caller reads while the driver is being asked.
  const reads = new Reads();
  return frame.watch(reads, () => findOrMake(frame, slot, reads, make));
}

async function findOrMake<T>(frame: Frame, slot: Slot, reads: Reads, make: () => T | Promise<T>): Promise<T> {
  const { path } = frame.run.target;
  const keys = slot.perPage ? [slot.key, pageKey(slot, path)] : [slot.key];
  for (const key of keys) {
    if (slot.pending.has(key)) continue;
    const kept = (await slot.driver.get(key)) as Kept | undefined;
    if (kept && isFresh(frame, kept)) return use(frame, kept);
  }
  for (const key of keys) {
    const pending = slot.pending.get(key);
    if (!pending || pending.maker.abandoned) return makeAndKeep(frame, slot, key, reads, make);
    const outcome = await pending.outcome;
    if (outcome.failure) {
      frame.replay(outcome.failure.reads);
      throw outcome.failure.error;
    }
    const { kept } = outcome;
    if (!kept || !isFresh(frame, kept)) break;
    if (!(slot.perPage && kept.page) || outcome.path === path) return use(frame, kept);
  }
  return make();
}
