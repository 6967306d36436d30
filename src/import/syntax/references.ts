// Links by reference, as in `[words][label]`.
import type { PageScope } from '../reading/old-site.ts';
import { reveal } from './code.ts';

export const DEFINITION = /^(?:[ \t>]|[-*+] |\d+[.)] )*\[(?!\^)([^\]\n]+)\]:.*\n?/gm;
const REFERENCE = /(?<![\]\\])\[((?:[^[\]\n]|\n(?!\s*\n))+)\]\[(?!\^)([^[\]\n]*)\]/g;

export const folded = (label: string): string => reveal(label).toLowerCase().replace(/\s+/g, ' ');

interface Reference {
  whole: string;
  words: string;
  label: string;
  /** As in `rows[i][j]` and `[1][2]`. */
  mayBeText: boolean;
}

/** Passes each reference that the text does not define through `change`. */
export function changeUndefined(text: string, change: (reference: Reference) => string): string {
  const defined = new Set([...text.matchAll(DEFINITION)].map(([, label = '']) => folded(label)));
  return text.replace(REFERENCE, (whole, words: string, label: string, at: number) => {
    if (defined.has(folded(label || words))) return whole;
    return change({ whole, words, label, mayBeText: /\w/.test(text[at - 1] ?? '') || /^\d+$/.test(label || words) });
  });
}

/** Such a link showed its brackets on the old site too. They go where no word goes with them. */
export function reportUndefined(text: string, scope: PageScope): string {
  return changeUndefined(text, ({ whole, words, label, mayBeText }) => {
    if (mayBeText || !/^[^'"]*\p{L}{2}/u.test(label || words)) return whole;
    scope.task('A link by reference has no definition. Give it an address.', whole);
    return folded(label) === folded(words) ? words : whole;
  });
}
