/** Waits for its turn, and gives the function that ends it. */
export type Lock = () => Promise<() => void>;

/** How long a write waits for the one before it, in milliseconds. */
export const BUSY_TIMEOUT = 15_000;

/** The database cannot answer now, and may well later. */
export class Unavailable extends Error {}

/** The connection was lost during a commit, which may or may not have happened. */
export class UnknownOutcome extends Unavailable {}

/** Another transaction took too long. */
export class Busy extends Unavailable {}

export function busyError(): Error {
  return new Busy(
    `The database was locked for ${BUSY_TIMEOUT / 1000} s by another transaction. Keep slow work out of transactions.`,
  );
}

/** Tries a transaction until it gets its turn, for work that has to wait out another server's long migration. */
export async function retryWhileBusy<T>(transaction: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await transaction();
    } catch (error) {
      if (!(error instanceof Busy)) throw error;
    }
  }
}

/** First come, first served. A caller that waits too long fails, so that a stuck transaction is noticed. */
export function createLock(): Lock {
  const waiting = new Set<() => void>();
  let held = false;

  function release(): void {
    const [next] = waiting;
    held = next !== undefined;
    next?.();
  }

  return () =>
    new Promise((resolve, reject) => {
      if (!held) {
        held = true;
        return resolve(release);
      }
      const timer = setTimeout(() => {
        waiting.delete(take);
        reject(busyError());
      }, BUSY_TIMEOUT);
      function take(): void {
        waiting.delete(take);
        clearTimeout(timer);
        resolve(release);
      }
      waiting.add(take);
    });
}
