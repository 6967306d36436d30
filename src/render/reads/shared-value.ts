import { isStoredFile } from '../../fields/file-values.ts';
import { classOf } from '../../formats/class-of.ts';
import { Html } from '../../formats/html.ts';
import { isPlainObject } from '../../formats/json.ts';
import { belongsToVisit } from '../context/request.ts';
import { PageView } from '../pages/view.ts';

const WHOLE = [Date, RegExp, Html, URL, ArrayBuffer];

function firstObstacle(items: Iterable<unknown>, seen: Set<unknown>): string | undefined {
  for (const item of items) {
    const obstacle = obstacleToSharing(item, seen);
    if (obstacle) return obstacle;
  }
  return undefined;
}

/**
 * Names the part of a value that is not all there to be seen, if one is. A function, a getter, a promise or an instance
 * with private state could reach its maker's visit later, unwatched, while another visitor's page is rendered.
 */
export function obstacleToSharing(value: unknown, seen = new Set<unknown>()): string | undefined {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value)) return undefined;
  seen.add(value);
  if (belongsToVisit(value)) return 'a part of the request';
  if (value instanceof PageView) return void PageView.readAll(value);
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return firstObstacle(value, seen);
  if (!isPlainObject(value)) {
    return isStoredFile(value) || WHOLE.some((kind) => value instanceof kind) ? undefined : classOf(value);
  }
  const members = Object.values(Object.getOwnPropertyDescriptors(value));
  if (members.some((member) => member.get)) return 'a getter';
  return firstObstacle(
    members.map((member) => member.value),
    seen,
  );
}

/** Each user of a shared value gets a copy, since what one writes into it may come from its visit. */
export function copyOf<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const start = <Copy>(copy: Copy): Copy & T => {
    copies.set(value, copy);
    return copy as Copy & T;
  };
  if (value instanceof Date) return start(new Date(value));
  if (value instanceof URL) return start(new URL(value));
  if (value instanceof Map) {
    const copy = start(new Map());
    for (const [key, item] of value) copy.set(copyOf(key, copies), copyOf(item, copies));
    return copy;
  }
  if (value instanceof Set) {
    const copy = start(new Set());
    for (const item of value) copy.add(copyOf(item, copies));
    return copy;
  }
  if (Array.isArray(value)) {
    const copy = start<unknown[]>([]);
    for (const item of value) copy.push(copyOf(item, copies));
    return copy;
  }
  if (!isPlainObject(value)) return value;
  const copy = start<Record<string, unknown>>(
    Object.getPrototypeOf(value) ? { ...value } : Object.assign(Object.create(null), value),
  );
  for (const [key, item] of Object.entries(value)) Reflect.set(copy, key, copyOf(item, copies));
  return copy;
}

/** Whether a hash of its JSON tells a value from every other. */
export function isData(value: unknown, inside: unknown[] = []): boolean {
  if (Array.isArray(value) || isPlainObject(value)) {
    return !inside.includes(value) && Object.values(value).every((item) => isData(item, [...inside, value]));
  }
  return value instanceof Date || value === null || !['object', 'function', 'bigint'].includes(typeof value);
}
