import type { Key } from '../../../api/fields.ts';
import type { Json } from '../../../formats/json.ts';
import { type Convention, plainNumber } from './conventions.ts';

/** What a spreadsheet runs. Apostrophes before it count too, so that taking one off again gives back the same text. */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** A spreadsheet saves TRUE and FALSE in its own language, and people tick a cell with an x. */
const TICKED =
  /^(?:true|yes|y|1|x|✓|✔|wahr|ja|vrai|oui|vero|s[iíì]|verdadero|verdadeiro|sim|waar|sant|sand|sann|tosi|prawda|pravda|истина|да)$/i;
const UNTICKED =
  /^(?:false|no|n|0|falsch|nein|faux|non|falso|não|onwaar|nee|falskt?|usann|nej|epätosi|fałsz|nepravda|ложь|нет)$/i;

/** Undefined for a cell that says neither yes nor no. */
export function truthOf(cell: string): boolean | undefined {
  if (TICKED.test(cell)) return true;
  return UNTICKED.test(cell) ? false : undefined;
}

/** A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. `-5` as a number is safe. */
export function cellOf(value: Json | undefined): string {
  if (value === undefined || value === null) return '';
  if (typeof value !== 'string') return JSON.stringify(value);
  return FORMULA.test(value) ? `'${value}` : value;
}

/** The text that a cell stands for. */
export function textOf(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

export const isNumber = (key: Key): boolean => key.lineage.includes('number') || key.lineage.includes('rating');
export const isDate = (key: Key): boolean => key.lineage.includes('date_time') && key.mode !== 'text';

/** The input for a key from a cell. Lists and values of several parts are JSON. Throws `InvalidValue`. */
export function inputOf(key: Key, cell: string, convention: Convention): unknown {
  const text = textOf(cell);
  if (isNumber(key)) return plainNumber(text, convention);
  if (key.lineage.includes('boolean')) return truthOf(text) ?? text;
  const isText = key.lineage.includes('text') || key.lineage.includes('textarea') || key.mode === 'text';
  if (isText || !/^[[{]/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
