import { build } from '../build/build.ts';
import { plural, printWarnings, progressLine, terminalLog } from './terminal.ts';

export async function buildCommand({
  json,
  strict,
  force,
  drafts,
  sourceMaps,
}: Record<string, boolean | undefined>): Promise<void> {
  const { summary, plan } = await build({
    root: process.cwd(),
    strict,
    force,
    drafts,
    sourceMaps,
    log: terminalLog,
    progress: progressLine(),
  });
  if (json) {
    const warnings = summary.warnings.map(({ file = null, line = null, message }) => ({ file, line, message }));
    return console.log(JSON.stringify({ ...summary, warnings }));
  }
  printWarnings(summary.warnings);
  const { pages, mixed, dynamic, rendered, written, removed, warnings } = summary;
  const seconds = (performance.now() / 1000).toFixed(1);
  console.log(
    `Built ${plural(pages, 'page')} in ${seconds} s: ${summary.static} static, ${mixed} mixed, ${dynamic} dynamic.`,
  );
  const warned = warnings.length > 0 ? ` ${plural(warnings.length, 'warning')}.` : '';
  console.log(`Rendered ${rendered}, wrote ${plural(written, 'file')}, removed ${removed}.${warned}`);
  if (plan.due)
    console.log(`Build again at ${new Date(plan.due.at).toISOString()}, when ${plan.due.file} ${plan.due.change}.`);
}
