import type { Element } from '../../build/cif/xml.ts';
import { formatProblem, type Problem } from '../../diagnostics/problem.ts';
import { plural } from '../../formats/plural.ts';

export const REPORT_FOLDER = 'concrete-import';
const KEPT_FILE = `${REPORT_FOLDER}/unconverted.xml`;

const inOrder = (problems: Map<string, Problem>): Problem[] =>
  [...problems.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));

/** What an import converted, and what it did not. */
export class ImportReport {
  readonly #counts = new Map<string, number>();
  readonly #blocks = new Map<string, number>();
  readonly #notes = new Map<string, Problem>();
  readonly #warnings = new Map<string, Problem>();
  readonly #kept = new Set<Element>();

  count(noun: string, more = 1): void {
    if (more > 0) this.#counts.set(noun, (this.#counts.get(noun) ?? 0) + more);
  }

  countBlock(type: string): void {
    this.#blocks.set(type, (this.#blocks.get(type) ?? 0) + 1);
  }

  /** Something that is not converted, or not wholly. Its XML is kept. */
  leave(element: Element, message: string): void {
    this.note(element, message);
    this.#kept.add(element);
  }

  note({ file, line }: Element, message: string): void {
    this.#notes.set(`${line} ${message}`, { file, line, message });
  }

  /** Something that is wrong with the export. */
  warn({ file, line }: Problem | Element, message: string): void {
    this.#warnings.set(`${line} ${message}`, { file, line, message });
  }

  keep(element: Element): void {
    this.#kept.add(element);
  }

  get warnings(): Problem[] {
    return inOrder(this.#warnings);
  }

  /** Reads well in a terminal, and as Markdown. */
  text(next: string[], warnings: Problem[] = []): string {
    const sections: [string, string[]][] = [
      ['Converted', [...this.#counts].map(([noun, count]) => plural(count, noun))],
      ['Converted blocks', [...this.#blocks].sort().map(([type, count]) => `${type}: ${count}`)],
      ['Not converted', inOrder(this.#notes).map(formatProblem)],
      ['Warnings', warnings.map(formatProblem)],
      ['Next', [...(this.#kept.size > 0 ? [`The data of what was not converted is in ${KEPT_FILE}.`] : []), ...next]],
    ];
    return sections
      .filter(([, lines]) => lines.length > 0)
      .map(
        ([title, lines]) =>
          `## ${title}\n\n${lines.map((line) => `- ${line.replace(/\s*[\p{Cc}]\s*/gu, ' ')}\n`).join('')}`,
      )
      .join('\n');
  }

  files(next: string[]): [string, string][] {
    const report: [string, string] = [
      `${REPORT_FOLDER}/report.md`,
      `# Import from Concrete CMS\n\n${this.text(next, this.warnings)}`,
    ];
    // References are unwrapped, so that a search of the site for them finds only those that need attention.
    const kept = [...this.#kept]
      .sort((a, b) => a.line - b.line)
      .map(({ line, source }) => `<!-- line ${line} -->\n${source.replace(/\{ccm:(?:export:)?([^{}]*)\}/gi, '$1')}\n`);
    return kept.length > 0 ? [report, [KEPT_FILE, `<unconverted>\n${kept.join('')}</unconverted>\n`]] : [report];
  }
}
