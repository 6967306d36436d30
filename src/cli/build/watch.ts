import { SiteError } from '../../diagnostics/problem.ts';
import { type Finished, keepBuilt } from '../../watch/keep-built.ts';
import { printFailure, terminalLog } from '../terminal.ts';
import { printSummary, problemsAsJson } from './summary.ts';

function print({ summary, errors, warnings, seconds, dueTo }: Finished): void {
  if (!summary) {
    printFailure(new SiteError([...errors]));
    console.error('The build failed, so dist/ stays as it was. Waiting for a change.');
    return;
  }
  printSummary({ ...summary, warnings: [...warnings] }, seconds);
  if (dueTo) console.log(`The next build is due at ${summary.nextBuildAt}, when ${dueTo}.`);
}

function printJson({ summary, errors, warnings }: Finished): void {
  if (summary) console.log(JSON.stringify({ ...summary, warnings: problemsAsJson(warnings) }));
  else console.log(JSON.stringify({ errors: problemsAsJson(errors) }));
}

export async function buildAndWatch(options: Record<string, boolean | undefined>): Promise<void> {
  const { json, strict, force, drafts, sourceMaps } = options;
  const stopped = new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));
  const watcher = keepBuilt(process.cwd(), {
    flags: { strict, force, drafts, sourceMaps },
    log: terminalLog,
    onBuilt: json ? printJson : print,
  });
  await stopped;
  await watcher.close();
}
