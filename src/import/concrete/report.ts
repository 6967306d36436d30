import type { Element } from '../../build/cif/xml.ts';
import { reportFolderOf } from '../new-site.ts';
import { ImportReport } from '../report.ts';

export const REPORT_FOLDER = reportFolderOf('concrete');
const KEPT_FILE = `${REPORT_FOLDER}/unconverted.xml`;

/** A report that also keeps the XML of what was not converted. */
export class ConcreteReport extends ImportReport {
  readonly #kept = new Set<Element>();

  constructor() {
    super('Concrete CMS', REPORT_FOLDER);
  }

  /** Something that is not converted, or not wholly. */
  leave(element: Element, message: string): void {
    this.note(element, message);
    this.keep(element);
  }

  keep(element: Element): void {
    this.#kept.add(element);
  }

  /** Tells the reader where the XML is, if there is any. */
  get pointers(): string[] {
    return this.#kept.size > 0 ? [`The data of what was not converted is in ${KEPT_FILE}.`] : [];
  }

  override files(next: string[]): [string, string][] {
    // References are unwrapped, so that a search of the site for them finds only those that need attention.
    const kept = [...this.#kept]
      .sort((a, b) => a.line - b.line)
      .map(({ line, source }) => `<!-- line ${line} -->\n${source.replace(/\{ccm:(?:export:)?([^{}]*)\}/gi, '$1')}\n`);
    const files = super.files(next);
    return kept.length > 0 ? [...files, [KEPT_FILE, `<unconverted>\n${kept.join('')}</unconverted>\n`]] : files;
  }
}
