import { details, note } from '../syntax/blocks.ts';
import { replaceTags, type Token } from '../syntax/tags.ts';

const FENCE =
  /(?<=^(?:[ \t>]|[-*+] |\d+[.)] )*)(?::{3,} ?([a-z][\w-]*)(?:\[(.*)\]|([^{\n]*))(?:\{(.*)\})?|:{3,})[ \t]*$|(?<=\S +):::[ \t]*$/gim;

/** One that is never closed ends with the page. */
function tokensOf(text: string): Token[] {
  const tokens = [...text.matchAll(FENCE)].map(
    ({ 0: whole, 1: type, 2: label, 3: words, 4: options, index }): Token => {
      const title = label ?? (words?.trim() || /title=["'](.*?)["']/.exec(options ?? '')?.[1]);
      const values = type ? [type, title ?? ''] : [];
      return {
        name: 'note',
        role: type ? 'open' : 'close',
        options: {},
        values,
        start: index,
        end: index + whole.length,
      };
    },
  );
  const unclosed = tokens.reduce((depth, { role }) => Math.max(depth + (role === 'open' ? 1 : -1), 0), 0);
  const atEnd = (): Token => ({
    name: 'note',
    role: 'close',
    options: {},
    values: [],
    start: text.length,
    end: text.length,
  });
  return [...tokens, ...Array.from({ length: unclosed }, atEnd)];
}

/** Docusaurus spells notes nearly as Precast does, but takes other kinds, and fences that Precast would refuse. */
export function convertAdmonitions(text: string): string {
  return replaceTags(text, tokensOf(text), ({ values: [type = '', title], content = '' }) => {
    const inside = convertAdmonitions(content);
    return type === 'details' ? details(title, inside) : note(type, title, inside);
  }).replace(/^((?:[ \t>]|[-*+] |\d+[.)] )*)(?=::[a-z])/gim, '$1\\');
}
