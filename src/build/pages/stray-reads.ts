import { LiveRead } from '../../render/reads/reads.ts';

/**
 * A block that starts two live reads and awaits them in turn is stopped by the first, and nobody awaits the second.
 * That must not end the build. Gives the function that undoes this.
 */
export function ignoreStrayLiveReads(): () => void {
  const listener = (reason: unknown): void => {
    if (!(reason instanceof LiveRead)) throw reason;
  };
  process.on('unhandledRejection', listener);
  return () => process.off('unhandledRejection', listener);
}
