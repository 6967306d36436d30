/** Waits for `work`, or throws what `onLate` gives once the seconds are over. The work itself goes on. */
export function failAfter<T>(seconds: number, work: Promise<T>, onLate: () => Error): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(onLate()), seconds * 1000);
    const stop = (): void => clearTimeout(timer);
    work.then(stop, stop);
    work.then(resolve, reject);
  });
}
