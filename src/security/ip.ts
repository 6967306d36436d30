import { createRequire } from 'node:module';
import { isIP } from 'node:net';
import type Ipaddr from 'ipaddr.js';

/** Most builds read no address, so the package waits for one. */
let ipaddr: typeof Ipaddr;

/** An address, or a range of them. */
export interface Range {
  /** Its one standard spelling. */
  text: string;
  /** The family and then the fixed bits, so that a range holds whatever starts with its own. */
  bits: string;
}

/** Reads `203.0.113.7` or `2001:db8::/32`. An IPv4 address in IPv6 form is read as IPv4. */
export function parseRange(written: string): Range | undefined {
  const [, host = '', prefix] = /^([^/%]+)(?:%[^/]+)?(?:\/(\d{1,3}))?$/.exec(written.trim()) ?? [];
  // ipaddr.js alone would also take `1.2.3` and `010.0.0.1`, which programs read in different ways.
  const family = isIP(host);
  if (!family) return undefined;
  ipaddr ??= createRequire(import.meta.url)('ipaddr.js');
  const bytes = ipaddr.process(host).toByteArray();
  const size = bytes.length * 8;
  const length = prefix === undefined ? size : Number(prefix) - (family === 6 ? 128 - size : 0);
  if (length < 0 || length > size) return undefined;

  const masked = bytes.map((byte, index) => byte & (0xff00 >> Math.max(0, Math.min(8, length - index * 8))));
  const bits = masked.map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return {
    text: `${ipaddr.fromByteArray(masked)}${length === size ? '' : `/${length}`}`,
    bits: `${size === 32 ? 4 : 6}${bits.slice(0, length)}`,
  };
}

/** Gives the values of the ranges that hold an address. A look-up costs one step for each size of range. */
export function indexRanges<Value>(ranges: [range: string, value: Value][]): (address: string) => Value[] {
  if (ranges.length === 0) return () => [];
  const values = new Map(ranges.map(([range, value]) => [parseRange(range)?.bits ?? '-', value]));
  const lengths = [...new Set([...values.keys()].map((bits) => bits.length))];
  return (address) => {
    const bits = parseRange(address)?.bits ?? '';
    return lengths.flatMap((length) => values.get(bits.slice(0, length)) ?? []);
  };
}

/** What a rate is counted by. One IPv6 customer has a whole /64, and could use a new address for each request. */
export function networkOf(key: string): string {
  const address = isIP(key) === 6 ? parseRange(key)?.text : undefined;
  return (address?.includes(':') ? parseRange(`${address}/64`)?.text : address) ?? key;
}
