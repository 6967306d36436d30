import type { Context } from './context.ts';

/**
 * Work that the server does at set times.
 * @example digest: { schedule: '0 7 * * 1', run: (ctx) => ctx.mail.send(digestOf(ctx)) }
 */
export interface JobDefinition<Ctx = Context> {
  /** A cron pattern in the site's time zone: five fields, or six with seconds first. */
  schedule: string;
  description?: string;
  /** Seconds after which a run counts as failed, and the next may start. An hour by default. */
  timeout?: number;
  /** Text that it returns is kept as the run's result. `signal` is aborted when the run has to end early. */
  run(ctx: Ctx, run: { signal: AbortSignal }): unknown;
}

export interface JobRun {
  readonly startedAt: Date;
  /** Undefined if its process died. */
  readonly finishedAt: Date | undefined;
  readonly status: 'done' | 'failed';
  /** The text that it returned, or why it failed. */
  readonly result: string | undefined;
}

export interface JobReport {
  readonly name: string;
  readonly plugin: string;
  readonly description: string | undefined;
  readonly schedule: string;
  /** It is running on some server, or is about to because `start` asked for it. */
  readonly running: boolean;
  readonly nextRunAt: Date | undefined;
  /** The last run that has ended. */
  readonly lastRun: JobRun | undefined;
}

export interface Jobs {
  /** The jobs of all plugins, in load order. */
  all(): Promise<JobReport[]>;
  /** Has a server run the job now, and does not wait for it. False if it is running already. */
  start(name: string): Promise<boolean>;
}
