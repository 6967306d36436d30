import { types } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { Html } from '../formats/html.ts';

/** A value as bytes. It throws for what cannot come back, such as a function or a promise. */
export function packValue(value: unknown): Buffer {
  const copies = new Map<object, unknown>();
  const markup: Html[] = [];

  // V8 refuses a proxy and silently empties an object with private state, so both are made plain first.
  const plain = (item: unknown): unknown => {
    if (typeof item !== 'object' || item === null || isKeptWhole(item)) return item;
    if (copies.has(item)) return copies.get(item);
    const start = <T>(copy: T): T => {
      copies.set(item, copy);
      return copy;
    };
    if (item instanceof Html) {
      const copy = start(new Html(item.toString()));
      markup.push(copy);
      return copy;
    }
    if (item instanceof Map) {
      const copy = start(new Map());
      for (const [key, member] of item) copy.set(plain(key), plain(member));
      return copy;
    }
    if (item instanceof Set) {
      const copy = start(new Set());
      for (const member of item) copy.add(plain(member));
      return copy;
    }
    if ('toJSON' in item && typeof item.toJSON === 'function') return start(plain(item.toJSON()));
    const copy = start(Array.isArray(item) ? new Array(item.length) : {});
    for (const [key, member] of Object.entries(item)) {
      Object.defineProperty(copy, key, { value: plain(member), enumerable: true });
    }
    return copy;
  };

  return serialize([plain(value), markup]);
}

export function unpackValue(bytes: Uint8Array): unknown {
  const [value, markup]: [unknown, object[]] = deserialize(bytes);
  // Without its class, markup would be escaped on a hit but not on a miss.
  for (const item of markup) Object.setPrototypeOf(item, Html.prototype);
  return value;
}

function isKeptWhole(value: object): boolean {
  const kinds = [types.isDate, types.isRegExp, types.isNativeError, types.isAnyArrayBuffer, types.isPromise];
  return ArrayBuffer.isView(value) || kinds.some((is) => is(value));
}
