import { isPlainObject } from '../../formats/json.ts';
import { parseRange } from '../../security/ip.ts';
import type { Setting } from './setting.ts';

export interface Limits {
  fieldBytes: number;
  fields: number;
  files: number;
  fileBytes: number;
  depth: number;
}

/** `config/security.yaml`, checked. */
export interface SecuritySettings {
  /** Addresses and ranges. */
  proxies: string[];
  countryHeader?: string;
  trustedOrigins: string[];
  rateLimit: { posts: number; seconds: number } | false;
  limits: Limits;
  /** In seconds. */
  timeouts: { headers: number; idle: number; request: number };
  /** Changes to the usual response headers, by lower-case name. False removes one. */
  headers: Record<string, string | false>;
}

export const DEFAULT_LIMITS: Limits = { fieldBytes: 2.5e6, fields: 1000, files: 20, fileBytes: 25e6, depth: 32 };

const UNITS: Record<string, number> = { '': 1, k: 1e3, m: 1e6, g: 1e9, ki: 2 ** 10, mi: 2 ** 20, gi: 2 ** 30 };

const count = (written: Setting, least = 1): number | undefined =>
  written.number(`a whole number, ${least} or more`, (n) => Number.isInteger(n) && n >= least);

const seconds = (written: Setting): number | undefined =>
  written.number('a number of seconds above 0, up to a week', (n) => n > 0 && n <= 604_800);

function bytes(written: Setting): number | undefined {
  const text = written.text();
  if (text === undefined) return undefined;
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*([kmg]i?)?b?$/.exec(text.toLowerCase()) ?? [];
  return Math.round(Number(amount) * (UNITS[unit] ?? 1)) || written.reject('a size above 0, such as 500 kB or 25 MB');
}

/** What `node:http` takes, which a build need not load for this. */
function isHeader(name: string, value = ''): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name) && /^[\t -~\x80-\xff]*$/.test(value);
}

function readProxy(written: Setting): string[] {
  const text = written.text();
  if (text === undefined) return [];
  if (/^(loopback|localhost)$/i.test(text)) return ['127.0.0.0/8', '::1'];
  const range = parseRange(text) ?? written.reject('an address, a range such as 10.0.0.0/8, or loopback');
  return range ? [range.text] : [];
}

function readOrigin(written: Setting): string[] {
  const text = written.text();
  if (text === undefined) return [];
  if (/^https?:\/\/[^/?#@*\\]+\/?$/i.test(text) && URL.canParse(text)) return [new URL(text).origin];
  return written.reject('a scheme and a host with no path or wildcard, such as https://example.org') ?? [];
}

function readCountryHeader(written: Setting): string | undefined {
  const name = written.text()?.toLowerCase();
  return name === undefined || isHeader(name) ? name : written.reject('the name of a header, such as CF-IPCountry');
}

function readRateLimit(rate: Setting): SecuritySettings['rateLimit'] {
  if (isPlainObject(rate.value)) rate.allowOnly(['posts', 'seconds']);
  else if (rate.flag('false, or a map such as { posts: 30, seconds: 60 }') === false) return false;
  return { posts: count(rate.at('posts')) ?? 30, seconds: seconds(rate.at('seconds')) ?? 60 };
}

function readLimits(limits: Setting): Limits {
  limits.allowOnly(Object.keys(DEFAULT_LIMITS));
  return {
    fieldBytes: bytes(limits.at('fieldBytes')) ?? DEFAULT_LIMITS.fieldBytes,
    fields: count(limits.at('fields')) ?? DEFAULT_LIMITS.fields,
    files: count(limits.at('files'), 0) ?? DEFAULT_LIMITS.files,
    fileBytes: bytes(limits.at('fileBytes')) ?? DEFAULT_LIMITS.fileBytes,
    depth: count(limits.at('depth')) ?? DEFAULT_LIMITS.depth,
  };
}

function readHeaders(headers: Setting): SecuritySettings['headers'] {
  const changes = headers.keys().flatMap((name) => {
    const written = headers.at(name);
    const value = written.text()?.replace(/\s*\n\s*/g, ' ');
    if (!isHeader(name, value)) return written.reject('a header with a valid name and value, or false') ?? [];
    return [[name.toLowerCase(), value === undefined || /^false$/i.test(value) ? false : value]];
  });
  return Object.fromEntries(changes);
}

export function readSecurity(security: Setting): SecuritySettings {
  security.allowOnly(['proxies', 'countryHeader', 'trustedOrigins', 'rateLimit', 'limits', 'timeouts', 'headers']);
  const timeouts = security.at('timeouts');
  timeouts.allowOnly(['headers', 'idle', 'request']);
  return {
    proxies: security.at('proxies').items().flatMap(readProxy),
    countryHeader: readCountryHeader(security.at('countryHeader')),
    trustedOrigins: security.at('trustedOrigins').items().flatMap(readOrigin),
    rateLimit: readRateLimit(security.at('rateLimit')),
    limits: readLimits(security.at('limits')),
    timeouts: {
      headers: seconds(timeouts.at('headers')) ?? 20,
      idle: seconds(timeouts.at('idle')) ?? 30,
      request: seconds(timeouts.at('request')) ?? 900,
    },
    headers: readHeaders(security.at('headers')),
  };
}
