import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { LogSink } from '../diagnostics/log.ts';
import { messageOf, SiteError } from '../diagnostics/problem.ts';
import { LIB_FOLDER } from '../host/installation.ts';
import { createQueue } from '../images/queue.ts';
import type { BuilderTasks, FromBuilder } from './protocol.ts';

/** Milliseconds without a sign of life after which a task gives way to one that is waiting. */
const PATIENCE = 30_000;
/** Milliseconds for which the task in hand may finish when the watcher stops. */
const GRACE = 5000;

const STOPPED = 'the builder has been stopped.';
const STUCK =
  'the builder made no progress, and was stopped. Look for an endless loop or wait in a plugin or template.';

function describeEnd(code: number | null, signal: string | null): string {
  const remedy = signal
    ? 'It may have run out of memory.'
    : 'Look for a plugin that throws late, or calls process.exit().';
  return `the builder ended with ${signal ? `the signal ${signal}` : `the exit code ${code}`}. ${remedy}`;
}

/** A process that builds. It is started when it is first needed, and again after it has died. */
export class BuilderProcess {
  readonly #root: string;
  readonly #log: LogSink;
  readonly #inTurn = createQueue(1);
  #child: ChildProcess | undefined;
  #task: { resolve(answer: unknown): void; reject(error: Error): void } | undefined;
  #unanswered = 0;
  #heardAt = 0;
  #patience = PATIENCE;
  #closed = false;

  constructor(root: string, log: LogSink) {
    this.#root = root;
    this.#log = log;
  }

  /** Rejects with a `SiteError` if the process dies first. `onStart` is called when the task's turn has come. */
  ask<Name extends keyof BuilderTasks>(
    task: Name,
    input: Parameters<BuilderTasks[Name]>[0],
    onStart?: () => void,
  ): ReturnType<BuilderTasks[Name]> {
    this.#unanswered++;
    const answer = this.#inTurn(() => {
      onStart?.();
      if (this.#closed) throw new SiteError(STOPPED);
      const watchdog = setInterval(() => this.#stopIfStuck(), 1000);
      return new Promise((resolve, reject) => {
        [this.#task, this.#heardAt] = [{ resolve, reject }, performance.now()];
        this.#child ??= this.#start();
        // If it cannot be sent, the process has ended, which is reported.
        this.#child.send({ task, input }, () => {});
      }).finally(() => clearInterval(watchdog));
    });
    return answer.finally(() => this.#unanswered--) as ReturnType<BuilderTasks[Name]>;
  }

  #start(): ChildProcess {
    const main = join(LIB_FOLDER, 'watch/builder-main.js');
    // What a plugin prints must not get among the lines of the log.
    const child = fork(main, { cwd: this.#root, execArgv: [], stdio: ['ignore', 2, 2, 'ipc'] });
    child.on('message', (message: FromBuilder) => this.#hear(child, message));
    child.on('error', (error) => this.#lose(child, `the builder could not be started: ${messageOf(error)}`));
    child.on('close', (code, signal) => this.#lose(child, describeEnd(code, signal)));
    return child;
  }

  #hear(child: ChildProcess, message: FromBuilder): void {
    if (child !== this.#child) return;
    this.#heardAt = performance.now();
    if ('log' in message) {
      const { level, message: text, time: _, ...details } = JSON.parse(message.log);
      this.#log(level, text, details);
    } else if ('done' in message) {
      this.#task?.resolve(message.answer);
      this.#task = undefined;
    }
  }

  #lose(child: ChildProcess | undefined, why: string): void {
    if (child !== this.#child) return;
    child?.kill('SIGKILL');
    if (!this.#task && !this.#closed) this.#log('warn', `${why} The next build starts another.`);
    this.#task?.reject(new SiteError(why));
    [this.#child, this.#task] = [undefined, undefined];
  }

  /** The edit that mends a loop must get its turn. A build that is only slow gets more time when it is tried again. */
  #stopIfStuck(): void {
    if (this.#unanswered < 2 || performance.now() - this.#heardAt < this.#patience) return;
    this.#patience *= 2;
    this.#lose(this.#child, STUCK);
  }

  async close(): Promise<void> {
    this.#closed = true;
    const deadline = setTimeout(() => this.#lose(this.#child, STOPPED), GRACE);
    await this.#inTurn(async () => {
      const child = this.#child;
      if (!child?.connected) return;
      // It may still be saving its state.
      child.disconnect();
      await once(child, 'exit');
    });
    clearTimeout(deadline);
  }
}
