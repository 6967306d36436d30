import { foldText, type ListQuery, type Operator } from 'precast';

const fieldOf = (item: unknown, field: string): unknown => Object(item)[field];
const folded = (value: unknown): string => foldText(String(value ?? ''));

function compare(a: unknown, b: unknown, lang?: string): number {
  return typeof a === 'string' || Array.isArray(a) ? String(a).localeCompare(String(b), lang) : Number(a) - Number(b);
}

const TESTS: Record<Operator, (value: unknown, wanted: unknown) => boolean> = {
  '=': (value, wanted) => value === wanted,
  '!=': (value, wanted) => value !== wanted,
  '<': (value, wanted) => compare(value, wanted) < 0,
  '<=': (value, wanted) => compare(value, wanted) <= 0,
  '>': (value, wanted) => compare(value, wanted) > 0,
  '>=': (value, wanted) => compare(value, wanted) >= 0,
  in: (value, wanted) => [wanted].flat().includes(value),
  'not in': (value, wanted) => ![wanted].flat().includes(value),
  contains: (value, wanted) => folded(value).includes(folded(wanted)),
};

type Order<Item> = (a: Item, b: Item) => number;

/** Lets `listView` search, sort and paginate plain objects. Text is sorted as in `lang`. */
export function arrayQuery<Item extends object>(
  items: Item[],
  lang: string,
  order: Order<Item> = () => 0,
  { offset, limit } = { offset: 0, limit: Infinity },
): ListQuery<Item> {
  const keeping = (test: (item: Item) => boolean): ListQuery<Item> =>
    arrayQuery(items.filter(test), lang, order, { offset, limit });
  const all = (): Item[] => items.toSorted(order).slice(offset, offset + limit);
  return {
    where(field: string, ...test: unknown[]) {
      const passes = TESTS[test.length > 1 ? (test[0] as Operator) : '='];
      return keeping((item) => passes(fieldOf(item, field), test.at(-1)));
    },
    keywords: (text, fields) =>
      keeping((item) => {
        const haystack = folded((fields?.map((field) => fieldOf(item, field)) ?? Object.values(item)).join(' '));
        return folded(text)
          .split(/\s+/)
          .every((word) => haystack.includes(word));
      }),
    sortBy(field, direction) {
      const byField: Order<Item> = (a, b) => {
        const [first, second] = [fieldOf(a, field), fieldOf(b, field)];
        if (first === undefined || second === undefined)
          return Number(first === undefined) - Number(second === undefined);
        return direction === 'desc' ? compare(second, first, lang) : compare(first, second, lang);
      };
      return arrayQuery(items, lang, (a, b) => order(a, b) || byField(a, b), { offset, limit });
    },
    limit: (count) => arrayQuery(items, lang, order, { offset, limit: count }),
    offset: (count) => arrayQuery(items, lang, order, { offset: count, limit }),
    all,
    count: () => all().length,
  };
}
