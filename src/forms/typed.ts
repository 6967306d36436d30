import { isPlainObject } from '../formats/json.ts';

type Pair = [name: string, value: unknown];

function pairsAt(name: string, value: unknown): Pair[] {
  if (Array.isArray(value)) return value.flatMap((item) => pairsAt(`${name}[]`, item));
  if (isPlainObject(value)) return Object.entries(value).flatMap(([part, item]) => pairsAt(`${name}[${part}]`, item));
  return [[name, value]];
}

/** A post's values, under the names that a form would post them by. */
export function pairsOf(body: Readonly<Record<string, unknown>>): Pair[] {
  return Object.entries(body).flatMap(([name, value]) => pairsAt(name, value));
}
