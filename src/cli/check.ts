import { withPlan } from '../build/build.ts';
import { findUntranslated, type Untranslated } from '../build/checks/untranslated.ts';
import { plural } from '../formats/plural.ts';
import { printWarnings, progressLine, terminalLog } from './terminal.ts';

function printUntranslated({ lang, pages, messages, texts }: Untranslated): void {
  const names = [...pages, ...messages, ...texts];
  const counts = `${plural(pages.length, 'page')} and ${plural(messages.length + texts.length, 'message')}:`;
  console.log([`${lang} lacks ${names.length > 0 ? counts : 'nothing.'}`, ...names].join('\n  '));
}

export function check({ strict, drafts, translations }: Record<string, boolean | undefined>): Promise<void> {
  return withPlan(
    { root: process.cwd(), strict, drafts, log: terminalLog, progress: progressLine() },
    ({ plan, warnings }) => {
      printWarnings(warnings);
      if (translations) for (const lacking of findUntranslated(plan.site)) printUntranslated(lacking);
      console.log(`Checked ${plural(plan.pageCount, 'page')}: no errors, ${plural(warnings.length, 'warning')}.`);
    },
  );
}
