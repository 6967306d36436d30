import type { Key } from '../../../api/fields.ts';
import { InvalidValue } from '../../../fields/invalid-value.ts';
import type { Json } from '../../../formats/json.ts';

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

/** Takes out the signs between thousands, and makes a decimal comma a point. Throws `InvalidValue`. */
function numberOf(text: string, decimalComma: boolean): string {
  const plain = text.replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '').replace('−', '-');
  const unsure = decimalComma ? /^[+-]?[1-9]\d{0,2}\.\d{3}$/ : /^[+-]?[1-9]\d{0,2},\d{3}$/;
  if (unsure.test(plain)) {
    const readings = `${plain.replace(/[.,]/, '')} or ${plain.replace(/[.,]/, decimalComma ? ',' : '.')}`;
    throw new InvalidValue(`"${text}" is ambiguous: the sign could mark thousands or decimals. Write ${readings}.`);
  }
  if (/^[+-]?(?:\d+|\d{1,3}(?:\.\d{3})+),\d+$|^[+-]?\d{1,3}(?:\.\d{3}){2,}$/.test(plain)) {
    return plain.replaceAll('.', '').replace(',', '.');
  }
  return /^[+-]?\d{1,3}(?:,\d{3})+(?:\.\d+)?$/.test(plain) ? plain.replaceAll(',', '') : plain;
}

/** True for a cell that can only be a number with a decimal comma, which settles how its column is read. */
export function hasDecimalComma(cell: unknown): boolean {
  return typeof cell === 'string' && /^[+-]?[\d.\s'’]+,(?:\d{1,2}|\d{4,})$/.test(cell);
}

/** The input for a key from a cell. Lists and values of several parts are JSON. Throws `InvalidValue`. */
export function inputOf(key: Key, cell: string, decimalComma: boolean): unknown {
  const text = textOf(cell);
  if (key.lineage.includes('number') || key.lineage.includes('rating')) return numberOf(text, decimalComma);
  if (key.lineage.includes('boolean')) return truthOf(text) ?? text;
  const isText = key.lineage.includes('text') || key.lineage.includes('textarea') || key.mode === 'text';
  if (isText || !/^[[{]/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
