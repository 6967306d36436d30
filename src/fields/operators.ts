import type { Operator } from '../api/query.ts';

/** What `where` takes, in every kind of query. */
export const OPERATORS: Operator[] = ['=', '!=', '<', '<=', '>', '>=', 'in', 'not in', 'contains'];
