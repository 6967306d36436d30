import type { Key, Query } from 'precast';
import { isRecord, textsOf } from './input.ts';

/** The filter of `attributes/range`, which posts `from` and `to`. Anything else is looked for as it is. */
export function filterRange<Q extends Query>(query: Q, input: unknown, key: Key): Q {
  if (!isRecord(input)) return query.where(key.handle, 'in', textsOf(input));
  const [[from], [to]] = [textsOf(input.from), textsOf(input.to)];
  const above = from === undefined ? query : query.where(key.handle, '>=', from);
  return to === undefined ? above : above.where(key.handle, '<=', to);
}
