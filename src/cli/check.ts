import { withPlan } from '../build/build.ts';
import { plural } from '../formats/plural.ts';
import { printWarnings, progressLine, terminalLog } from './terminal.ts';

export function check({ strict, drafts }: Record<string, boolean | undefined>): Promise<void> {
  return withPlan(
    { root: process.cwd(), strict, drafts, log: terminalLog, progress: progressLine() },
    ({ plan, warnings }) => {
      printWarnings(warnings);
      console.log(`Checked ${plural(plan.pageCount, 'page')}: no errors, ${plural(warnings.length, 'warning')}.`);
    },
  );
}
