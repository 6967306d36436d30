import type { JobDefinition } from '../api/jobs.ts';
import { messageOf, type Report } from '../diagnostics/problem.ts';
import { describePlugin, type Plugin, placeIn } from './plugins.ts';

/** Gives the first of a schedule's times that is later than `after`. All are milliseconds since 1970. */
export type Schedule = (after: number) => number;

export interface Job {
  name: string;
  plugin: Plugin;
  definition: JobDefinition;
  next: Schedule;
}

export const describeJob = ({ name, plugin }: Job): string => `the job "${name}" of plugin "${plugin.handle}"`;

/** Throws with the reason, if the pattern is not one or names no time that will come. */
export async function readSchedule(pattern: string, timezone: string): Promise<Schedule> {
  // Croner would also take a year, a nickname or a date.
  const fields = pattern.trim().split(/\s+/).length;
  if (fields < 5 || fields > 6) throw new Error(`it has ${fields} ${fields === 1 ? 'field' : 'fields'}`);
  if (pattern.includes(':')) throw new Error('a field has a ":"');
  const { Cron } = await import('croner');
  const cron = new Cron(pattern.trim(), { timezone });
  if (!cron.nextRun()) throw new Error('no such day ever comes');
  return (after) => cron.nextRun(new Date(after))?.getTime() ?? Infinity;
}

/** The jobs of all plugins, by name and in load order. */
export async function collectJobs(
  plugins: Plugin[],
  { root, timezone }: { root: string; timezone: string },
  report: Report,
): Promise<Map<string, Job>> {
  const jobs = new Map<string, Job>();
  for (const plugin of plugins) {
    for (const [name, definition] of Object.entries(plugin.definition.jobs ?? {})) {
      const rival = jobs.get(name)?.plugin;
      const both = rival && `${describePlugin(rival)} and ${describePlugin(plugin)}`;
      if (both)
        report.error(placeIn(root, plugin, `jobs.${name}`), `${both} both claim the job "${name}". Rename one.`);
      try {
        jobs.set(name, { name, plugin, definition, next: await readSchedule(definition.schedule, timezone) });
      } catch (error) {
        const cause = messageOf(error).replace(/^CronPattern: |\.$/g, '');
        report.error(
          placeIn(root, plugin, `jobs.${name}.schedule`),
          `plugin "${plugin.handle}": the job "${name}" cannot run at "${definition.schedule}": ${cause}. ` +
            'Write minute, hour, day, month and weekday, as in "0 7 * * 1". Seconds can go first.',
        );
      }
    }
  }
  return jobs;
}
