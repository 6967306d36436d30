import type { CifDefinition } from '../../build/cif/definition.ts';
import type { Element } from '../../build/cif/xml.ts';
import type { SiteFile } from './files.ts';
import type { Section } from './languages.ts';
import type { PageTree, SourcePage } from './page-tree.ts';
import type { ConcreteReport } from './report.ts';

export interface Stack {
  element: Element;
  /** Its name in `_areas/`. */
  area: string;
  /** The language that it is for, if it is one's version of a stack. */
  section?: Section;
  /** Undefined until it has been converted. */
  text?: string;
  isOpen?: boolean;
}

/** An import under way. */
export interface Conversion extends PageTree {
  root: Element;
  importReport: ConcreteReport;
  definition: CifDefinition;
  files: SiteFile[];
  stacks: Stack[];
  /** The blocks of page types' defaults, by `mc-block-id`. */
  defaults: Map<string, Element>;
  /** Built-ins that the site needs switched on. */
  plugins: Set<string>;
}

/** The page, stack or entry that is being converted. */
export interface Scope extends Conversion {
  /** What the report calls it. */
  where: string;
  page?: SourcePage;
  restricted: boolean;
}

/** A block, with the fields of its first record. */
export interface SourceBlock {
  element: Element;
  fields: Fields;
  scope: Scope;
}

export type Fields = Record<string, string | undefined>;

/** Gives Markdown. */
export type Converter = (block: SourceBlock) => string;

export function fieldsOf(record: Element | undefined): Fields {
  return Object.fromEntries(record?.children.filter(({ text }) => text).map(({ tag, text }) => [tag, text]) ?? []);
}

/** Reports a block, or a part of one, that is not converted. */
export function leave({ element, scope }: Pick<SourceBlock, 'element' | 'scope'>, message: string): void {
  scope.importReport.leave(element, `${scope.where}: ${message}`);
}
