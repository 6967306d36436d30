import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { kindOf } from '../../formats/files/list-files.ts';
import { writeAtomic } from '../../formats/files/write-atomic.ts';
import { digest } from '../../formats/hash.ts';
import { LONGEST_LINE } from './limits.ts';

const STYLE = {
  themes: { light: 'github-light-default', dark: 'github-dark-default' },
  defaultColor: 'light-dark()',
  tokenizeTimeLimit: 0,
  tokenizeMaxLineLength: LONGEST_LINE,
} as const;

/** The Shiki that the site installed, or else one beside Precast. */
export function findShiki(root: string): { url: string; version: string } | undefined {
  for (const require of [createRequire(join(root, 'package.json')), createRequire(import.meta.url)]) {
    try {
      return { url: pathToFileURL(require.resolve('shiki')).href, version: require('shiki/package.json').version };
    } catch (error) {
      if (Object(error).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

/** Shiki is slow to load, so only code that was never seen before loads it. */
export async function colourWithShiki(root: string, code: string, lang: string): Promise<string | undefined> {
  const shiki = findShiki(root);
  if (!shiki) return undefined;
  const file = join(root, '.precast/highlighted', digest(JSON.stringify([shiki.version, STYLE, lang, code])));
  if (kindOf(file) === 'file') return readFileSync(file, 'utf8');

  const { bundledLanguages, codeToHtml }: typeof import('shiki') = await import(shiki.url);
  if (!Object.hasOwn(bundledLanguages, lang)) return undefined;
  const html = (await codeToHtml(code, { ...STYLE, lang })).replace('<code>', `<code class="language-${lang}">`);
  writeAtomic(file, html);
  return html;
}
