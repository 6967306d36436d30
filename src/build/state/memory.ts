import { StatThread } from '../threads/stat-thread.ts';
import { packSizes } from './compact.ts';
import { hasItsPacks, loadState, type State, savedStamp, saveState } from './state.ts';

/** What a process keeps from one build to the next, so that it need not read or start it again. */
export class BuildMemory {
  readonly statThread: StatThread = new StatThread();
  #held: { state: State; stamp: string } | undefined;
  #pages: string[] = [];
  #postponed: (() => void) | undefined;

  /** The last build's state. It is read from the disk if another process has built since. */
  load(root: string): State {
    const stamp = savedStamp(root);
    if (this.#held?.stamp !== stamp || !hasItsPacks(this.#held.state, packSizes(root)))
      this.#held = { state: loadState(root), stamp };
    return this.#held.state;
  }

  save(root: string, state: State): void {
    saveState(root, state);
    this.#held = { state, stamp: savedStamp(root) };
  }

  /** Publishing changes the state in place, so what is left of it after a failure cannot be trusted. */
  forget(): void {
    this.#held = undefined;
  }

  /** Starts to look at the last build's pages, which are mostly this one's too, while these are still being listed. */
  statAhead(root: string): (pages: string[]) => Promise<Float64Array> {
    const guess = this.#pages;
    const stats = this.statThread.stat(`${root}/`, guess);
    return (pages) => {
      this.#pages = pages;
      const isRight = pages.length === guess.length && pages.every((page, at) => page === guess[at]);
      return isRight ? stats : this.statThread.stat(`${root}/`, pages);
    };
  }

  /** Leaves the end of a build until its result has been passed on. */
  postpone(work: () => void): void {
    this.#postponed = work;
    setImmediate(() => this.catchUp());
  }

  catchUp(): void {
    const work = this.#postponed;
    this.#postponed = undefined;
    work?.();
  }
}
