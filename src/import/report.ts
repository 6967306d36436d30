import { formatProblem, type Problem } from '../diagnostics/problem.ts';
import { plural } from '../formats/plural.ts';

export interface OldPlace {
  file: string;
  line?: number;
}

/** The places of each cause. */
type Causes = Map<string, Set<string>>;

/** The terminal names this many places of a cause. The report's file names all. */
const PLACES_SHOWN = 3;

const inOrder = (problems: Map<string, Problem>): Problem[] =>
  [...problems.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));

function addTo(causes: Causes, cause: string, { file, line }: OldPlace): void {
  causes.set(cause, (causes.get(cause) ?? new Set<string>()).add(line ? `${file}:${line}` : file));
}

function linesOf(causes: Causes, most: number): string[] {
  const commonestFirst = [...causes].sort(([, a], [, b]) => b.size - a.size);
  return commonestFirst.map(([cause, places]) => {
    const more = places.size > most ? ` and ${places.size - most} more` : '';
    return `${cause} In ${plural(places.size, 'place')}: ${[...places].slice(0, most).join(', ')}${more}`;
  });
}

/** What an import converted, and what it did not. */
export class ImportReport {
  readonly #counts = new Map<string, number>();
  readonly #blocks = new Map<string, number>();
  readonly #notes = new Map<string, Problem>();
  readonly #warnings = new Map<string, Problem>();
  readonly #tasks: Causes = new Map();
  readonly #looks: Causes = new Map();
  readonly #system: string;
  /** Where the report goes, and whatever else is not part of the site. */
  readonly folder: string;

  constructor(system: string, folder: string) {
    this.#system = system;
    this.folder = folder;
  }

  count(noun: string, more = 1): void {
    if (more > 0) this.#counts.set(noun, (this.#counts.get(noun) ?? 0) + more);
  }

  countBlock(type: string): void {
    this.#blocks.set(type, (this.#blocks.get(type) ?? 0) + 1);
  }

  /** Something that needs a person. Places with the same cause share a line. */
  task(place: OldPlace, cause: string): void {
    addTo(this.#tasks, cause, place);
  }

  /** Something that only changes how the site looks, and so comes after every loss of content. */
  look(place: OldPlace, cause: string): void {
    addTo(this.#looks, cause, place);
  }

  /** Something that is not converted, on a line of its own. */
  note({ file, line }: OldPlace, message: string): void {
    this.#notes.set(`${line} ${message}`, { file, line, message });
  }

  /** Something that is wrong with the input. */
  warn({ file, line }: Partial<OldPlace>, message: string): void {
    this.#warnings.set(`${line} ${message}`, { file, line, message });
  }

  get warnings(): Problem[] {
    return inOrder(this.#warnings);
  }

  /** For the terminal, which has shown the warnings already. */
  summary(next: string[]): string {
    return this.#text(next, [], PLACES_SHOWN);
  }

  files(next: string[]): [string, string][] {
    const text = this.#text(next, this.warnings, Number.POSITIVE_INFINITY);
    return [[`${this.folder}/report.md`, `# Import from ${this.#system}\n\n${text}`]];
  }

  /** Reads well in a terminal, and as Markdown. */
  #text(next: string[], warnings: Problem[], mostPlaces: number): string {
    const sections: [string, string[]][] = [
      ['Needs a person', linesOf(this.#tasks, mostPlaces)],
      ['Not converted', inOrder(this.#notes).map(formatProblem)],
      ['Warnings', warnings.map(formatProblem)],
      ['Looks different', linesOf(this.#looks, mostPlaces)],
      ['Converted', [...this.#counts].map(([noun, count]) => plural(count, noun))],
      ['Converted blocks', [...this.#blocks].sort().map(([type, count]) => `${type}: ${count}`)],
      ['Next', next],
    ];
    const item = (line: string): string => `- ${line.replace(/\s*[\p{Cc}]\s*/gu, ' ')}\n`;
    return sections
      .filter(([, lines]) => lines.length > 0)
      .map(([title, lines]) => `## ${title}\n\n${lines.map(item).join('')}`)
      .join('\n');
  }
}
