import type { Version } from '../sources.ts';

/** One thing that an editor does to a page or an area. */
export interface Change {
  action: 'add' | 'edit' | 'move' | 'delete' | 'undo';
  /** Where the file is afterwards, or was before its deletion. */
  file: string;
  /** Where it was, if it moves. */
  from?: string;
  before: Version | undefined;
  after: Version | undefined;
  /** For a new file, the page that it translates, whose access and scripts it may take over. */
  original?: { file: string; text: string };
}

/** Why a change is not made. `line` counts in the changed file, and `key` is one of its front matter. */
export interface Problem {
  message: string;
  line?: number;
  key?: string;
}

export type Result =
  | { kind: 'made' }
  | { kind: 'refused'; problems: Problem[]; status: number }
  /** The file is no longer what the change started from. */
  | { kind: 'overtaken' };
