import { isPlainObject } from '../../formats/json.ts';

/** The Markdown that a site or a page has to ask for, because it would misread other people's text. */
export interface Dialect {
  /** True also reads `$…$` as a formula. False reads none, not even `$$…$$`. */
  math?: boolean;
  emoji?: boolean;
}

/** Another value is no error, since the key may be one that a site keeps for its own use. */
function flagOf(value: unknown): boolean | undefined {
  if (value === undefined || typeof value === 'object') return undefined;
  if (/^(?:true|yes|on)$/i.test(String(value))) return true;
  return /^(?:false|no|off)$/i.test(String(value)) ? false : undefined;
}

/** What the keys of `config/site.yaml` or of front matter ask for, over what holds already. */
export function dialectOf(keys: unknown, inherited: Dialect = {}): Dialect {
  if (!isPlainObject(keys)) return inherited;
  return { math: flagOf(keys.math) ?? inherited.math, emoji: flagOf(keys.emoji) ?? inherited.emoji };
}
