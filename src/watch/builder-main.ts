// The builder's process. It works in the site's folder, and keeps the last build's state in memory.
import type { BuildReport } from '../api/builder.ts';
import { type BuildOptions, build } from '../build/build.ts';
import { checkProposal } from '../build/check-proposal.ts';
import { readSeal } from '../build/publish/publish.ts';
import { BuildMemory } from '../build/state/memory.ts';
import { placeOfError } from '../diagnostics/code-place.ts';
import { jsonLines } from '../diagnostics/log.ts';
import { messageOf, problemsOf, tidy } from '../diagnostics/problem.ts';
import type { BuilderTasks, FromBuilder, Outline, ToBuilder } from './protocol.ts';

const send = (message: FromBuilder): void => void process.send?.(message, undefined, undefined, () => {});

const root = process.cwd();
const options: BuildOptions = {
  root,
  memory: new BuildMemory(),
  log: jsonLines((log) => send({ log })),
  progress: () => send({ working: true }),
};
let outline: Outline | undefined;

function failure(error: unknown): BuildReport {
  return { errors: tidy(problemsOf(error, placeOfError(error, root))), warnings: [] };
}

const tasks: BuilderTasks = {
  async build(flags) {
    const onRead: BuildOptions['onRead'] = (entries, defaults) => {
      outline = { entries, defaults };
    };
    try {
      const { summary, plan } = await build({ ...options, ...flags, onRead });
      const { warnings, ...counts } = summary;
      return { errors: [], warnings, summary: counts, id: readSeal(root).id, dueTo: plan.due?.cause };
    } catch (error) {
      return failure(error);
    }
  },
  check: ({ flags, files }) => checkProposal({ ...options, ...flags }, files).catch(failure),
  outline: async () => outline,
};

process.on('message', async ({ task, input }: ToBuilder) => {
  send({ done: true, answer: await tasks[task](input as never) });
});
// The watcher hears of Ctrl-C too, and ends this process when it has done with it.
process.on('SIGINT', () => {});
process.on('disconnect', () => {
  options.memory?.catchUp();
  process.exit();
});
process.on('uncaughtException', (error) => {
  options.log('error', `the builder failed: ${messageOf(error)}`, { ...placeOfError(error, root), error });
  process.exit(1);
});
