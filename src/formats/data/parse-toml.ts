import { createRequire } from 'node:module';
import { SiteError } from '../../diagnostics/problem.ts';

const require = createRequire(import.meta.url);

const STRING_OR_COMMENT = /"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#.*/.source;
const TIME = /\d\d:\d\d(?::\d\d(?:\.\d+)?)?/.source;
const DATE = String.raw`\d{4}-\d\d-\d\d(?:[Tt ]${TIME}(?:[Zz]|[+-]\d\d:\d\d)?)?`;
const TOKEN = new RegExp(String.raw`${STRING_OR_COMMENT}|(?<![\w-])(${DATE}|${TIME})(?![\w-])`, 'g');

export function parseToml(text: string, firstLine: number): unknown {
  if (/^\s*$/.test(text.replace(/^[ \t]*#.*/gm, ''))) return null;
  const toml: typeof import('smol-toml') = require('smol-toml');
  // Dates are quoted first: the parser would lose how they were written, and turn 30 February into 1 March.
  const quoted = text.replace(TOKEN, (token, date?: string) => (date ? `"${date}"` : token));
  try {
    return toml.parse(quoted, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof toml.TomlError)) throw error;
    const reason = error.message.replace(/^Invalid TOML document: |\n[\s\S]*/g, '');
    const key = text.split('\n')[error.line - 1]?.split('=')[0]?.trim();
    const message = reason.includes('redefine')
      ? `the key "${key}" is repeated. Keep one of them.`
      : `invalid TOML: ${reason}. Write each setting as key = "value", with text in straight quotes.`;
    throw new SiteError({ line: firstLine + error.line - 1, message }, { cause: error });
  }
}
