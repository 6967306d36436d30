import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { removeTree } from '../../formats/files/trees.ts';
import { isBeingWritten } from '../../formats/files/write-atomic.ts';
import { prune } from './compact.ts';

/** When this process began, which tells it from a killed one that had the same id, as every build in a container does. */
const OWN = `${process.pid} ${hostname()} ${performance.timeOrigin}`;

/** A killed process still takes signals until it is reaped, which in a container without an init is never. */
function isZombie(pid: number): boolean {
  const status = `/proc/${pid}/status`;
  return existsSync(status) && /^State:\s+Z/m.test(readFileSync(status, 'utf8'));
}

function isHeld(file: string): boolean {
  try {
    const holder = readFileSync(file, 'utf8');
    const [pid, host] = holder.split(' ');
    if (holder === OWN) return true;
    return host === hostname() && Number(pid) !== process.pid && process.kill(Number(pid), 0) && !isZombie(Number(pid));
  } catch {
    return false;
  }
}

/** Waits until no other build of this site runs, and gives the function that lets the next one in. */
export async function lockBuild(root: string, onWait: () => void): Promise<() => void> {
  const file = join(root, '.precast', 'lock');
  for (let tries = 0; ; tries++) {
    try {
      writeFileSync(file, OWN, { flag: 'wx' });
      return () => removeTree(file);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    // A lock that has only just been made is still empty, so it gets a moment before it is judged.
    await setTimeout(50);
    if (!isHeld(file)) {
      // A build that was killed may have left a draft of its state, which is large.
      prune(dirname(file), (name) => !name.endsWith('.tmp') || isBeingWritten(join(dirname(file), name)));
      removeTree(file);
    } else if (tries === 20) onWait();
  }
}
