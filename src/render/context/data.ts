import { own } from '../../formats/json.ts';
import type { Frame } from '../reads/frame.ts';

/** Stands for `source`, with members that are copied when first read and can then be changed freely. */
function lazyCopy(
  source: Record<string, unknown>,
  onRead: (name?: string) => void = () => {},
): Record<string, unknown> {
  const copies: Record<string | symbol, unknown> = {};
  const has = (name: string | symbol): boolean => {
    if (typeof name === 'string') onRead(name);
    return Object.hasOwn(copies, name) || Object.hasOwn(source, name);
  };
  const get = (name: string | symbol): unknown => {
    if (has(name) && !Object.hasOwn(copies, name)) {
      const value = copyOf(own(source, name as string));
      Object.defineProperty(copies, name, { value, enumerable: true, configurable: true, writable: true });
    }
    return copies[name];
  };
  return new Proxy(copies, {
    get: (_, name) => get(name),
    has: (_, name) => has(name),
    ownKeys() {
      onRead();
      return [...new Set([...Object.keys(source), ...Reflect.ownKeys(copies)])];
    },
    getOwnPropertyDescriptor: (_, name) =>
      has(name) ? { value: get(name), enumerable: true, configurable: true, writable: true } : undefined,
  });
}

/** These ask only for the items that they need. */
const PARTIAL_METHODS = new Set<string | symbol>(['at', 'slice', 'constructor', 'then']);

/** Stands for a long list, with items that are copied when first read. Any other use makes it a whole copy. */
function lazyList(source: unknown[]): unknown[] {
  const read: unknown[] = [];
  const itemAt = (index: number): unknown => (read[index] ??= copyOf(source[index]));
  const copy: unknown[] = [];
  let isWhole = false;
  const whole = (): unknown[] => {
    if (!isWhole) for (let index = 0; index < source.length; index++) copy.push(itemAt(index));
    isWhole = true;
    return copy;
  };
  // The usual way to one row, which would be several times slower through the proxy.
  const find = (test: (item: unknown, index: number, list: unknown[]) => unknown, self?: unknown): unknown =>
    list[source.findIndex((_, index) => test.call(self, itemAt(index), index, list))];

  const list: unknown[] = new Proxy(copy, {
    get(_, name) {
      if (isWhole || PARTIAL_METHODS.has(name)) return Reflect.get(copy, name);
      if (name === 'length') return source.length;
      if (name === 'find') return find;
      if (typeof name === 'symbol' || !/^-?\d+$/.test(name)) return Reflect.get(whole(), name);
      return name in source ? itemAt(Number(name)) : undefined;
    },
    has: (_, name) => name in (isWhole ? copy : source),
    ownKeys: () => Reflect.ownKeys(whole()),
    getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(whole(), name),
    set: (_, name, value) => Reflect.set(whole(), name, value),
    defineProperty: (_, name, descriptor) => Reflect.defineProperty(whole(), name, descriptor),
    deleteProperty: (_, name) => Reflect.deleteProperty(whole(), name),
    preventExtensions: () => Reflect.preventExtensions(whole()),
  });
  return list;
}

/** Anything smaller is cheaper to copy outright. */
const [MANY_ITEMS, MANY_MEMBERS] = [500, 32];

/** Even a look at a map's first key lists them all, so a large one is looked at once. */
const largeMaps = new WeakSet<object>();

function isSmallAndFlat(map: Record<string, unknown>): boolean {
  if (largeMaps.has(map)) return false;
  const values = Object.values(map);
  if (values.length > MANY_MEMBERS) largeMaps.add(map);
  return values.length <= MANY_MEMBERS && values.every((value) => typeof value !== 'object');
}

function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.length > MANY_ITEMS ? lazyList(value) : value.map(copyOf);
  const map = value as Record<string, unknown>;
  return isSmallAndFlat(map) ? { ...map } : lazyCopy(map);
}

/**
 * `ctx.data`. Each file or folder at the top of `_data/` is one read. A template may sort what it gets without changing
 * the next page, and pays only for the part of a large file that it touches.
 */
export function dataOf(frame: Frame): Record<string, unknown> {
  return lazyCopy(frame.site.snapshot.data, (name) => frame.read(name === undefined ? 'data-names:' : `data:${name}`));
}
