/** Waits for its turn, and gives the function that ends it. */
export type Lock = () => Promise<() => void>;

/** How long a write waits for the one before it, in milliseconds. */
export const PATIENCE = 15_000;

export function busyError(): Error {
  return new Error(
    `The database was locked for ${PATIENCE / 1000} s by another transaction. Keep slow work out of transactions.`,
  );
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
      }, PATIENCE);
      function take(): void {
        waiting.delete(take);
        clearTimeout(timer);
        resolve(release);
      }
      waiting.add(take);
    });
}
