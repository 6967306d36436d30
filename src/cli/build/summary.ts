import type { BuildSummary } from '../../build/summary.ts';
import type { Problem } from '../../diagnostics/problem.ts';
import { plural } from '../../formats/plural.ts';
import { printWarnings } from '../terminal.ts';

export function problemsAsJson(problems: readonly Problem[]): BuildSummary['warnings'] {
  return problems.map(({ file = null, line = null, message }) => ({ file, line, message }));
}

export function printSummary(summary: Omit<BuildSummary, 'warnings'> & { warnings: Problem[] }, seconds: number): void {
  const { pages, mixed, dynamic, rendered, written, removed, warnings } = summary;
  printWarnings(warnings);
  const kinds = `${summary.static} static, ${mixed} mixed, ${dynamic} dynamic`;
  console.log(`Built ${plural(pages, 'page')} in ${seconds.toFixed(1)} s: ${kinds}.`);
  const warned = warnings.length > 0 ? ` ${plural(warnings.length, 'warning')}.` : '';
  console.log(`Rendered ${rendered}, wrote ${plural(written, 'file')}, removed ${removed}.${warned}`);
}
