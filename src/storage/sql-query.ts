import { type Expression, expressionBuilder, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Database } from '../host/api/database.ts';
import type { SqlQueryOptions } from '../host/api/lists.ts';
import type { Operator, StoredQuery } from '../host/api/query.ts';
import { foldText } from '../host/keywords.ts';
import { SiteError } from '../host/problem.ts';
import { unknown } from '../host/suggest.ts';
import { isPostgres } from './engine.ts';
import { type Fit, fitOf } from './postgres-operands.ts';
import { foldedSql } from './sql-fold.ts';
import { countingNumber } from './tables.ts';

type Tables = { list: Record<string, unknown> };
type Test = Expression<SqlBool>;

interface Selection {
  /** Each is made when the query runs, since it may have to ask for a column's type. */
  tests: (() => Promise<Test>)[];
  sorts: [field: string, direction: 'asc' | 'desc'][];
  limit: number;
  offset: number;
}

const OPERATORS: Operator[] = ['=', '!=', '<', '<=', '>', '>=', 'in', 'not in', 'contains'];
const MOST_KEYWORDS = 32;

const eb = expressionBuilder<Tables, 'list'>();
const isMissing = (value: unknown): boolean => value === undefined || value === null;

/** What is compared often comes from a URL, so a value that no column can hold matches nothing. */
function parametersOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flatMap(parametersOf);
  if (typeof value === 'boolean') return [Number(value)];
  if (typeof value === 'string') return value.includes('\0') ? [] : [value];
  return typeof value === 'bigint' || Number.isFinite(value instanceof Date ? value.getTime() : value) ? [value] : [];
}

/** The condition for one `where`, on a table or subquery that is aliased `list`. */
export function testOf(db: Database, field: string, operator: Operator, value: unknown, fit?: Fit): Test {
  const given = { column: eb.ref(`list.${field}`), values: parametersOf(value) };
  const { column, values } = fit && operator !== 'contains' ? fit(given) : given;
  const [first] = values;
  if (operator === '=' || operator === 'in') {
    const isAmong = eb.and([eb(column, 'is not', null), eb(column, 'in', values)]);
    return eb.or([
      ...(values.length > 0 ? [isAmong] : []),
      ...([value].flat().some(isMissing) ? [eb(column, 'is', null)] : []),
    ]);
  }
  if (operator === '!=' || operator === 'not in') return eb.not(testOf(db, field, 'in', value, fit));
  if (first === undefined) return eb.lit(false);
  if (operator !== 'contains') return eb(column, operator, first);
  const wanted = foldText(String(first));
  if (wanted === '') return eb.lit(true);
  // Unlike `like`, this has no wildcards to escape.
  const text = foldedSql(db, column);
  return eb(eb.fn<string>('replace', [text, eb.val(wanted), eb.val('')]), '!=', text);
}

function wholeNumber(method: string, count: number, least: number): number {
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw new SiteError(`${method}() was given ${count}. It takes a whole number of ${least} or more.`);
}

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
        .orderBy(eb.lit(1))
        .selectAll()
        .limit(Math.min(most, limit - skipped))
        .offset(offset + skipped)
        .execute();
      return load ? load(rows as Row[]) : (rows as Item[]);
    }

    async function count(): Promise<number> {
      const { total } = await (await found()).select(eb.fn.countAll().as('total')).executeTakeFirstOrThrow();
      return Math.max(0, Math.min(Number(total) - offset, limit));
    }

    return {
      where(field: string, ...test: unknown[]) {
        const operator = test.length > 1 ? OPERATORS.find((known) => known === test[0]) : '=';
        if (!operator) throw new SiteError(unknown('operator', String(test[0]), OPERATORS));
        return narrowed(async () => {
          const fit = isPostgres(db) ? await fitOf(db, select, field) : undefined;
          return testOf(db, field, operator, test.at(-1), fit);
        });
      },
      keywords(text: string, fields: string[] = keywords) {
        const words = (text.match(/\S+/g) ?? []).slice(0, MOST_KEYWORDS);
        const anywhere = (word: string) => async () =>
          eb.or(fields.map((field) => testOf(db, field, 'contains', word)));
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
