import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { LIB_FOLDER } from '../../host/installation.ts';
import { statFiles } from '../state/stat-files.ts';
import { fixedThreads } from './worker-pool.ts';

/** Fewer files than this are looked at before a thread has started. */
const FILES_FOR_A_THREAD = 2000;

/** Looks at files on a thread that loads nothing else, since that is a third of the work of a build that changes little. */
export class StatThread {
  readonly #waiting: ((stats?: Float64Array) => void)[] = [];
  #worker: Worker | undefined;

  /** What `statFiles` gives. */
  async stat(top: string, names: string[]): Promise<Float64Array> {
    const threads = fixedThreads() ?? (names.length < FILES_FOR_A_THREAD ? 1 : availableParallelism());
    if (threads < 2 || names.length === 0) return statFiles(top, names);
    this.#worker ??= new Worker(join(LIB_FOLDER, 'build/threads/stat-worker.js'), { execArgv: [] })
      .on('message', (stats: Float64Array) => this.#waiting.shift()?.(stats))
      .on('error', () => {
        this.#worker = undefined;
        for (const answer of this.#waiting.splice(0)) answer();
      });
    this.#worker.postMessage([top, names.join('\0')]);
    return (
      (await new Promise<Float64Array | undefined>((answer) => this.#waiting.push(answer))) ?? statFiles(top, names)
    );
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }
}
