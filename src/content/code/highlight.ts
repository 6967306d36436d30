import type { Body, Part } from '../page-meta.ts';
import { type Colouring, colour } from './colour.ts';

const START = '<pre><code class="language-';
/** Only what the Markdown parser makes: code that an author marked up by hand stays as written. */
const FENCE = /<pre><code class="language-([\w+#-]+)[^"<>]*">((?:[^<&]|&(?:amp|lt|gt|quot);)*)<\/code><\/pre>/g;
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

async function highlightHtml(site: Colouring, html: string): Promise<string> {
  const coloured: (string | undefined)[] = [];
  for (const [, lang = '', escaped = ''] of html.matchAll(FENCE)) {
    const code = escaped.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity).replace(/\n$/, '');
    coloured.push(await colour(site, code, lang.toLowerCase()));
  }
  return html.replace(FENCE, (plain) => coloured.shift() ?? plain);
}

async function highlightParts(site: Colouring, parts: Part[]): Promise<void> {
  for (const [index, part] of parts.entries()) {
    if (typeof part !== 'string') await highlightParts(site, part.parts ?? []);
    else if (part.includes(START)) parts[index] = await highlightHtml(site, part);
  }
}

/** Colours a body's code fences in place. */
export async function highlightBody(site: Colouring, { parts, areas = {} }: Body): Promise<void> {
  for (const each of [parts, ...Object.values(areas)]) await highlightParts(site, each);
}
