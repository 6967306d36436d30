import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { kindOf } from '../../formats/files/list-files.ts';
import { writeAtomic } from '../../formats/files/write-atomic.ts';
import { digest } from '../../formats/hash.ts';
import type { Body, Part } from '../page-meta.ts';

const START = '<pre><code class="language-';
/** Only what the Markdown parser makes: code that an author marked up by hand stays as written. */
const FENCE = /<pre><code class="language-([\w+#-]+)[^"<>]*">((?:[^<&]|&(?:amp|lt|gt|quot);)*)<\/code><\/pre>/g;
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

const STYLE = {
  themes: { light: 'github-light-default', dark: 'github-dark-default' },
  // The colours follow the page's `color-scheme`, so no theme needs a style sheet for them.
  defaultColor: 'light-dark()',
  // A limit on time would make the output depend on how busy the machine is.
  tokenizeTimeLimit: 0,
  tokenizeMaxLineLength: 2000,
} as const;

async function colour(code: string, lang: string): Promise<string | undefined> {
  const { bundledLanguages } = await import('shiki/langs');
  if (!Object.hasOwn(bundledLanguages, lang)) return undefined;
  const { codeToHtml } = await import('shiki');
  const html = await codeToHtml(code, { ...STYLE, lang });
  return html.replace('<code>', `<code class="language-${lang}">`);
}

async function colourOnce(root: string, code: string, lang: string): Promise<string | undefined> {
  const { version } = createRequire(import.meta.url)('shiki/package.json');
  const file = join(root, '.precast/highlighted', digest(JSON.stringify([version, STYLE, lang, code])));
  if (kindOf(file) === 'file') return readFileSync(file, 'utf8');
  const html = await colour(code, lang);
  if (html) writeAtomic(file, html);
  return html;
}

async function highlightHtml(root: string, html: string): Promise<string> {
  const coloured: (string | undefined)[] = [];
  for (const [, lang = '', escaped = ''] of html.matchAll(FENCE)) {
    const code = escaped.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity).replace(/\n$/, '');
    coloured.push(await colourOnce(root, code, lang.toLowerCase()));
  }
  return html.replace(FENCE, (plain) => coloured.shift() ?? plain);
}

async function highlightParts(root: string, parts: Part[]): Promise<void> {
  for (const [index, part] of parts.entries()) {
    if (typeof part !== 'string') await highlightParts(root, part.parts ?? []);
    else if (part.includes(START)) parts[index] = await highlightHtml(root, part);
  }
}

/** Colours a body's code fences in place. Shiki is slow to load, so only code that was never seen before loads it. */
export async function highlightBody(root: string, { parts, areas = {} }: Body): Promise<void> {
  for (const each of [parts, ...Object.values(areas)]) await highlightParts(root, each);
}
