import type { Settings } from '../../config/settings/settings.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { colourWithShiki, findShiki } from './shiki.ts';

/** What colouring needs to know of a site. */
export interface Colouring {
  root: string;
  settings: Pick<Settings, 'highlighter'>;
}

/** Changes when the same code may get other colours. Throws if the site's highlighter is not installed. */
export function highlighterStamp({ root, settings }: Colouring): string {
  if (settings.highlighter === 'prism') return 'prism';
  const shiki = findShiki(root);
  if (shiki) return `shiki ${shiki.version}`;
  throw new SiteError('this highlighter needs the package "shiki". Run "npm install shiki", or remove this line.');
}

let prism: typeof import('./prism.ts') | undefined;

/** A coloured `<pre>` with one `<span class="line">` a line. Undefined for a language that the highlighter lacks. */
export async function colour({ root, settings }: Colouring, code: string, lang: string): Promise<string | undefined> {
  if (settings.highlighter === 'shiki') return colourWithShiki(root, code, lang);
  prism ??= await import('./prism.ts');
  return prism.colourWithPrism(code, lang);
}
