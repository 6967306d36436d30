import type { Setting } from './setting.ts';

const WILDCARDS: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' };

/** As in `.gitignore`: a bare name matches at any depth, a path from the top, and a folder takes what it holds. */
function expressionOf(pattern: string): string {
  const path = pattern.normalize().replaceAll('\\', '/').replace(/\/+$/, '');
  const start = path.includes('/') ? '^' : '(?:^|/)';
  const names = path
    .replace(/^(?:\.?\/)?(?:content\/)?/, '')
    .replace(/\*\*\/|\*\*?|[^\w/]/gu, (sign) => WILDCARDS[sign] ?? `\\u{${sign.codePointAt(0)?.toString(16)}}`);
  return `${start}${names}(?:/|$)`;
}

/** Reads `ignore`, and gives the test for a file's path below `content/`. */
export function readIgnore(written: Setting): (name: string) => boolean {
  const patterns = written.items().flatMap((item) => item.text() ?? []);
  if (patterns.length === 0) return () => false;
  const expression = RegExp(patterns.map(expressionOf).join('|'), 'u');
  return (name) => expression.test(name.normalize());
}
