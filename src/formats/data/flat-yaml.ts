import type { Json } from '../json.ts';

const PAIR = /^([A-Za-z][\w-]*): +(.+?) *$/;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;
const KEYWORD = /^(?:true|false|null)$/i;
/** Tabs, and characters that YAML refuses or may take for a line end. */
const UNUSUAL = /[^\n -~\u00A1-\u2027\u2030-\uD7FF]/;

/**
 * Reads YAML that is only lines of `key: value` and `key: [a, b]`, as most front matter is, and gives undefined for
 * anything else. The full parser spends longer on such a head than Markdown does on the whole page.
 */
export function readFlatYaml(text: string): Record<string, Json> | undefined {
  if (UNUSUAL.test(text)) return undefined;
  let record: Record<string, Json> | undefined;
  for (const line of text.split('\n')) {
    if (line === '') continue;
    const [, key, written = ''] = PAIR.exec(line) ?? [];
    record ??= {};
    if (!key || KEYWORD.test(key) || key in record) return undefined;
    const value = written.startsWith('[') ? list(written) : scalar(written);
    if (value === undefined) return undefined;
    record[key] = value;
  }
  return record;
}

function list(written: string): Json[] | undefined {
  if (!/^\[[^[\]{}]*\]$/.test(written)) return undefined;
  const items = written
    .slice(1, -1)
    .split(',')
    .map((item) => scalar(item.replace(/^ +| +$/g, '')));
  return items.every((item) => item !== undefined) ? items : undefined;
}

function scalar(written: string): Json | undefined {
  if (QUOTED.test(written)) return written.slice(1, -1);
  if (!/^[\w/\u00A1-\uD7FF]/.test(written) || /: | #|:$/.test(written)) return undefined;
  if (written === 'true' || written === 'false') return written === 'true';
  if (KEYWORD.test(written)) return undefined;
  const number = Number(written);
  return Number.isFinite(number) && String(number) === written ? number : written;
}
