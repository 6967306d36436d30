import { InvalidValue } from '../../../fields/invalid-value.ts';

// `1.250` and `02.11.2023` each mean two things. A file is written in one way, so its other cells often say which.

type Sign = '.' | ',';
type Order = 'day first' | 'month first';

/** How a column's cells are to be read where they could mean two things. Undefined if nothing settles it. */
export interface Convention {
  decimal?: Sign;
  /** Nothing shows the decimal sign, but commas separate the cells. That is enough to read `1.125` as it stands. */
  trustsPoints?: boolean;
  order?: Order;
}

const UNSURE_NUMBER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const WITH_POINT = /^[+-]?(?:(?:\d*|\d{1,3}(?:,\d{2,3})*,\d{3})\.\d+|\d{1,3}(?:,\d{2,3})+,\d{3})$/;
const WITH_COMMA = /^[+-]?(?:(?:\d*|\d{1,3}(?:\.\d{3})+),\d+|\d{1,3}(?:\.\d{3}){2,})$/;
const NUMERIC_DAY = /^(?:[a-z]{3,}\.?,? )?(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?!\d)/i;

/** Without the spaces and apostrophes between thousands. */
const compact = (text: string): string => text.replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '').replace('−', '-');

/** The decimal sign that a number can only have been written with. */
function signShownBy(text: string): Sign | undefined {
  const number = compact(text);
  if (UNSURE_NUMBER.test(number)) return undefined;
  if (WITH_POINT.test(number)) return '.';
  return WITH_COMMA.test(number) ? ',' : undefined;
}

function orderShownBy(text: string): Order | undefined {
  const [, first, , second] = NUMERIC_DAY.exec(text) ?? [];
  if (Number(first) > 12 === Number(second) > 12) return undefined;
  return Number(first) > 12 ? 'day first' : 'month first';
}

/** The number as JavaScript writes it. Throws `InvalidValue` if it could be two. */
export function plainNumber(text: string, { decimal, trustsPoints }: Convention): string {
  const number = compact(text);
  const isUnsure = UNSURE_NUMBER.test(number);
  if (isUnsure && trustsPoints && number.includes('.')) return number;
  if (isUnsure && !decimal) {
    const remedy = `Write ${number.replace(/[.,]/, '')} for thousands, or ${number}0 for decimals.`;
    throw new InvalidValue(`"${text}" is ambiguous, and the other numbers do not settle it. ${remedy}`);
  }
  const sign = isUnsure ? decimal : signShownBy(number);
  if (sign === ',') return number.replaceAll('.', '').replace(',', '.');
  return sign === '.' ? number.replaceAll(',', '') : number;
}

/** The date with its year first, if it needs the convention to be read. */
export function plainDate(text: string, { order }: Convention): string {
  if (!order || orderShownBy(text)) return text;
  return text.replace(NUMERIC_DAY, order === 'day first' ? '$4-$3-$1' : '$4-$1-$3');
}

/** What the cells of one column have shown. */
interface Shown {
  signs: Set<Sign>;
  orders: Set<Order>;
  /** A program that writes `1.250` for a fraction writes `980.000` too, so the two together hint at thousands. */
  hasPadded: boolean;
  hasWhole: boolean;
}

export interface Survey {
  noteNumber(column: string, text: string): void;
  noteDate(column: string, text: string): void;
  /** By the column's own cells, or if they show nothing, by the whole file's. Cells that disagree settle nothing. */
  conventionOf(column: string, separator: string | undefined): Convention;
}

export function createSurvey(): Survey {
  const columns = new Map<string, Shown>();

  function shownIn(column: string): Shown {
    const shown = columns.get(column) ?? { signs: new Set(), orders: new Set(), hasPadded: false, hasWhole: false };
    columns.set(column, shown);
    return shown;
  }

  function evidence<T>(column: string, pick: (shown: Shown) => Set<T>): T[] {
    const own = pick(shownIn(column));
    return own.size > 0 ? [...own] : [...new Set([...columns.values()].flatMap((shown) => [...pick(shown)]))];
  }

  return {
    noteNumber(column, text) {
      const [shown, sign] = [shownIn(column), signShownBy(text)];
      if (sign) shown.signs.add(sign);
      shown.hasPadded ||= UNSURE_NUMBER.test(text) && text.endsWith('0');
      shown.hasWhole ||= /^[+-]?[1-9]\d*$/.test(text);
    },
    noteDate(column, text) {
      const order = orderShownBy(text);
      if (order) shownIn(column).orders.add(order);
    },
    conventionOf(column, separator) {
      const signs = evidence(column, (shown) => shown.signs);
      const orders = evidence(column, (shown) => shown.orders);
      const { hasPadded, hasWhole } = shownIn(column);
      return {
        decimal: signs.length === 1 ? signs[0] : undefined,
        trustsPoints: signs.length === 0 && separator === ',' && !(hasPadded && hasWhole),
        order: orders.length === 1 ? orders[0] : undefined,
      };
    },
  };
}
