import { type Place, type Report, SiteError } from '../diagnostics/problem.ts';
import { lineOfKey } from '../formats/data/read-data.ts';
import type { Json } from '../formats/json.ts';
import { type Audience, isWithin } from '../security/access.ts';
import { isPageKey, PAGE_KEYS, type PageKey, type PageValues, refuseBlank } from './page-keys.ts';

/** A `_defaults.yaml`: front matter for every page in its folder and below. */
export interface Defaults {
  file: string;
  text: string;
  values: Record<string, Json>;
}

/** Where a key was written, and how it was spelt there. */
interface Origin {
  source: Defaults;
  key: string;
}

/** A page's front matter together with its defaults. */
export interface Keys {
  own: PageValues;
  attributes: Record<string, Json>;
  origins: Map<string, Origin>;
  /** `audience` is that of the pages for which the area was written. */
  areas: Map<string, Origin & { text: string; audience?: Audience }>;
}

export function placeAt(origin: Origin | undefined): Place | undefined {
  return origin && { file: origin.source.file, line: lineOfKey(origin.source.text, [origin.key]) };
}

/** An empty value takes back what a default said. */
function setKey(own: Partial<Record<PageKey, unknown>>, name: PageKey, value: Json, timezone: string): void {
  const read = value === null || value === '' ? undefined : PAGE_KEYS[name](value, timezone);
  if (read === undefined) delete own[name];
  else own[name] = read;
}

function addOwnKey(keys: Keys, name: PageKey, origin: Origin, isDefault: boolean, timezone: string): void {
  const { source, key } = origin;
  const value = source.values[key] ?? null;
  const earlier = keys.origins.get(name);
  if (earlier?.source === source) throw new SiteError(`repeats the key "${earlier.key}". Keep one of them.`);
  if (isDefault && (name === 'url' || name === 'slug' || name === 'aliases')) {
    throw new SiteError(`would give every page here the same address. Move it to one page's front matter.`);
  }
  if (name === 'access' || ((name === 'draft' || name === 'expires') && keys.own[name] !== undefined)) {
    refuseBlank(key, value, source.text);
  }
  keys.origins.set(name, origin);
  setKey(keys.own, name, value, timezone);
  if (name !== 'areas') return;
  if (!keys.own.areas) keys.areas.clear();
  for (const [area, text] of Object.entries(keys.own.areas ?? {})) keys.areas.set(area, { ...origin, text });
}

/** Later sources win, key by key and area by area. The last one is the page. */
export function mergeKeys(sources: Defaults[], timezone: string, report: Report): Keys {
  const keys: Keys = { own: {}, attributes: {}, origins: new Map(), areas: new Map() };
  for (const source of sources) {
    for (const [key, value] of Object.entries(source.values)) {
      const origin = { source, key };
      const name = key.toLowerCase();
      if (!isPageKey(name)) {
        keys.attributes[key] = value;
        keys.origins.set(key, origin);
        continue;
      }
      try {
        addOwnKey(keys, name, origin, source !== sources.at(-1), timezone);
      } catch (error) {
        if (!(error instanceof SiteError)) throw error;
        report.error(placeAt(origin) ?? {}, `${key}: ${error.message}`);
      }
    }
    for (const area of keys.areas.values()) if (area.source === source) area.audience = keys.own.access;
  }
  // A page that opens itself does not open what its folder's defaults wrote for the others.
  for (const [name, { text, audience }] of keys.areas) {
    if (text && !isWithin(keys.own.access, audience)) keys.areas.delete(name);
  }
  return keys;
}
