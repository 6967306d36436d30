// Two kinds of line that VitePress sites have stand for directives.

/** The margin, and either `[[toc]]` or a tab's label. */
const SHORT = /^([ \t>]*)(\[\[toc\]\]|== +(\S.*))$/i;
const TABS = /^[ \t>]*:{3,}[ \t]*tabs\b/;

export interface ShortForm {
  margin: string;
  written: string;
  /** Undefined for `[[toc]]`. */
  label: string | undefined;
}

export function mayHaveToc(text: string): boolean {
  return text.includes('[[toc]]') || text.includes('[[TOC]]');
}

/** Gives a reader of a text's lines, in order. `== Label` is only a tab between `:::tabs` and its closing line. */
export function shortFormReader(): (line: string) => ShortForm | undefined {
  let depth = 0;
  return (line) => {
    if (depth > 0 || TABS.test(line)) {
      const colons = /^[ \t>]*:{3,}[ \t]*(\S?)/.exec(line);
      if (colons) depth += colons[1] ? 1 : -1;
    }
    const [, margin = '', written, label] = SHORT.exec(line.trimEnd()) ?? [];
    return written && (label === undefined || depth > 0) ? { margin, written, label } : undefined;
  };
}
