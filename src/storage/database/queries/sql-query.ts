import type { SelectQueryBuilder } from 'kysely';
import type { Database } from '../../../api/database.ts';
import type { SqlQueryOptions } from '../../../api/lists.ts';
import type { StoredQuery } from '../../../api/query.ts';
import { SiteError } from '../../../diagnostics/problem.ts';
import { unknown } from '../../../diagnostics/suggest.ts';
import { OPERATORS } from '../../../fields/operators.ts';
import { countingNumber } from '../tables.ts';
import type { Tables, Test } from './conditions.ts';
import { wholeNumber } from './whole-number.ts';

interface Selection {
  /** Each is made when the query runs, since it may have to ask for a column's type. */
  tests: (() => Promise<Test>)[];
  sorts: [field: string, direction: 'asc' | 'desc'][];
  limit: number;
  offset: number;
}

const MOST_KEYWORDS = 32;

/** Every build imports this file, and none should load Kysely. */
const loadTests = () => import('./conditions.ts');

/**
 * The `Query` interface over any select. Its fields are the names of the selected columns, and the first breaks ties.
 * @example sqlQuery(ctx.db, ctx.db.selectFrom('walks').innerJoin('huts', 'huts.id', 'hut').select(['walks.id', 'name']))
 */
export function sqlQuery<Row, Item = Row>(
  db: Database,
  // biome-ignore lint/suspicious/noExplicitAny: plugins bring their own tables
  select: SelectQueryBuilder<any, any, Row>,
  { keywords = [], load }: SqlQueryOptions<Row, Item> = {},
): StoredQuery<Item> {
  function query(selection: Selection): StoredQuery<Item> {
    const { tests, sorts, limit, offset } = selection;
    const narrowed = (...more: Selection['tests']): StoredQuery<Item> =>
      query({ ...selection, tests: [...tests, ...more] });
    // Both databases merge the subquery into the outer one, so the tables' indexes still serve.
    const source = db.selectFrom(select.as('list')) as unknown as SelectQueryBuilder<Tables, 'list', object>;
    const found = async (): Promise<typeof source> => {
      const made = await Promise.all(tests.map((make) => make()));
      return made.reduce((builder, test) => builder.where(test), source);
    };

    async function list(skipped: number, most: number): Promise<Item[]> {
      const rows = await sorts
        .reduce(
          (builder, [field, way]) => builder.orderBy(`list.${field}`, (by) => by[way]().nullsLast()),
          await found(),
        )
        .orderBy((eb) => eb.lit(1))
        .selectAll()
        .limit(Math.min(most, limit - skipped))
        .offset(offset + skipped)
        .execute();
      return load ? load(rows as Row[]) : (rows as Item[]);
    }

    async function count(): Promise<number> {
      const { total } = await (await found()).select((eb) => eb.fn.countAll().as('total')).executeTakeFirstOrThrow();
      return Math.max(0, Math.min(Number(total) - offset, limit));
    }

    return {
      where(field: string, ...test: unknown[]) {
        const operator = test.length > 1 ? OPERATORS.find((known) => known === test[0]) : '=';
        if (!operator) throw new SiteError(unknown('operator', String(test[0]), OPERATORS));
        return narrowed(async () => (await loadTests()).fittedTest(db, select, field, operator, test.at(-1)));
      },
      keywords(text: string, fields: string[] = keywords) {
        const words = (text.match(/\S+/g) ?? []).slice(0, MOST_KEYWORDS);
        const anywhere = (word: string) => async () => (await loadTests()).containedInAny(db, fields, word);
        return narrowed(...words.map(anywhere));
      },
      sortBy(field, direction = 'asc') {
        if (direction !== 'asc' && direction !== 'desc')
          throw new SiteError(unknown('direction', String(direction), ['asc', 'desc']));
        return query({ ...selection, sorts: [...sorts, [field, direction]] });
      },
      limit: (most) => query({ ...selection, limit: wholeNumber('limit', most, 0) }),
      offset: (skipped) => query({ ...selection, offset: wholeNumber('offset', skipped, 0) }),

      all: () => list(0, limit),
      first: async () => (await list(0, 1))[0],
      count,
      async paginate(perPage, wanted) {
        const page = countingNumber(wanted) ?? 1;
        const skipped = (page - 1) * wholeNumber('paginate', perPage, 1);
        const total = await count();
        const items = skipped < total ? await list(skipped, perPage) : [];
        return { items, page, perPage, pageCount: Math.max(1, Math.ceil(total / perPage)), total };
      },
    };
  }

  return query({ tests: [], sorts: [], limit: Number.MAX_SAFE_INTEGER, offset: 0 });
}
