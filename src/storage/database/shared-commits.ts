import { setImmediate as nextTurn } from 'node:timers/promises';
import { createLock, retryWhileBusy } from './lock.ts';

/** Milliseconds after which a transaction takes no more members, so that those who are done do not wait for long. */
const LONGEST = 25;

/** An open transaction that several writers share. */
interface Group<Trx> {
  trx: Trx;
  openedAt: number;
  /** Asks for the commit. Only the holder of the turn may. */
  close(): void;
  committed: Promise<void>;
}

type Run<Trx> = <T>(work: (trx: Trx) => Promise<T>) => Promise<T>;

/**
 * Lets writes that arrive together share a transaction, and so one wait for the disk. They run in turn, each in a
 * savepoint, so one that fails takes back only its own part. None is given its result before the commit.
 */
export function shareCommits<Trx>(
  transaction: Run<Trx>,
  savepoint: <T>(trx: Trx, work: (trx: Trx) => Promise<T>) => Promise<T>,
): Run<Trx> {
  const takeTurn = createLock();
  let open: Group<Trx> | undefined;

  function begin(): Promise<Group<Trx>> {
    return new Promise((resolve, reject) => {
      const committed: Promise<void> = transaction(
        (trx) => new Promise<void>((close) => resolve({ trx, openedAt: performance.now(), close, committed })),
      );
      committed.catch(reject);
    });
  }

  function close(group: Group<Trx>): void {
    if (open === group) open = undefined;
    group.close();
  }

  /** Queues behind all who are waiting now, who so become the group's members. */
  async function closeInTurn(group: Group<Trx>): Promise<void> {
    const endTurn = await retryWhileBusy(takeTurn);
    close(group);
    endTurn();
  }

  async function groupToJoin(): Promise<Group<Trx>> {
    if (open && performance.now() - open.openedAt > LONGEST) close(open);
    if (open) return open;
    // The requests that have arrived by now get as far as their writes.
    await nextTurn();
    open = await begin();
    void closeInTurn(open);
    return open;
  }

  return async (work) => {
    const endTurn = await takeTurn();
    try {
      const { trx, committed } = await groupToJoin();
      const result = await savepoint(trx, work);
      return committed.then(() => result);
    } finally {
      endTurn();
    }
  };
}
