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

/** Small values are cheaper to copy outright. */
const isFlat = (value: object): boolean => {
  let members = 0;
  for (const name in value) if (++members > 32 || typeof Reflect.get(value, name) === 'object') return false;
  return true;
};

function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  return isFlat(value) ? { ...value } : lazyCopy(value as Record<string, unknown>);
}

/**
 * `ctx.data`. Each file or folder at the top of `_data/` is one read. A template may sort what it gets without changing
 * the next page, and pays only for the part of a large file that it touches.
 */
export function dataOf(frame: Frame): Record<string, unknown> {
  return lazyCopy(frame.site.snapshot.data, (name) => frame.read(name === undefined ? 'data-names:' : `data:${name}`));
}
