import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Plugin, PluginOption } from 'vite';
import { lineAt } from '../../../formats/text.ts';
import type { Output } from '../../bundler/bundle-cache.ts';
import { importFromSite } from '../../bundler/import-from-site.ts';
import type { Failure } from '../../bundler/run-vite.ts';
import { STYLE, styleReferences } from '../style-references.ts';

export const TAILWIND_PLUGIN = '@tailwindcss/vite';

/** Comments and strings are matched so as to be passed over. `@apply --name` is an old proposal for CSS itself. */
const DIRECTIVE =
  /\/\*[\s\S]*?\*\/|^\s*\/\/.*|(@import\s+["']tailwindcss[^"']*["']|@tailwind(?=\s)|@apply(?=\s+(?!\s|--)))|"[^"\n]*"|'[^'\n]*'/gm;
/** What makes Tailwind write the classes that it finds. */
const UTILITIES = /@import\s+["']tailwindcss(\/utilities(\.css)?)?["'][^;]*|@tailwind\s+utilities[^;]*/;

function firstDirective(css: string): { text: string; line: number } | undefined {
  if (!/@apply|tailwind/.test(css)) return undefined;
  const found = [...css.matchAll(DIRECTIVE)].find(([, directive]) => directive);
  return found && { text: found[0], line: lineAt(css, found.index) };
}

function sheetsFrom(entries: string[]): string[] {
  const files = new Set([...entries, ...styleReferences(entries).flatMap(({ files }) => files)]);
  return [...files].filter((file) => STYLE.test(file) && !file.includes(`${sep}tailwindcss${sep}`));
}

/** Whether a style sheet among these files, or one that they import, is written for Tailwind. */
export function usesTailwind(files: string[]): boolean {
  return sheetsFrom(files).some((file) => firstDirective(readFileSync(file, 'utf8')));
}

export async function tailwindPlugin(site: string): Promise<PluginOption> {
  const { default: create } = await importFromSite(site, TAILWIND_PLUGIN);
  return (create as () => PluginOption)();
}

/**
 * Tells Tailwind where a site's classes are. By itself it would miss the templates of installed plugins, and with no
 * `.gitignore` it would read the last build, and so never drop a class.
 */
export function tailwindSources(site: string, templateFolders: string[]): Plugin {
  const quoted = (path: string): string => JSON.stringify(path.replaceAll(sep, '/'));
  const excluded = ['dist', 'storage', '.precast'].map((folder) => `@source not ${quoted(join(site, folder))};`);
  const included = [join(site, 'content'), ...templateFolders].map((folder) => `@source ${quoted(folder)};`);
  return {
    name: 'precast:tailwind-sources',
    enforce: 'pre',
    transform: {
      filter: { id: /\.css$/ },
      handler(code, id) {
        const texts = sheetsFrom([id]).map((file) => readFileSync(file, 'utf8').replace(/\/\*[\s\S]*?\*\//g, ''));
        const asked = UTILITIES.exec(texts.join(';'))?.[0];
        if (!asked) return null;
        // With source(…), the sheet itself says where to look.
        return { code: [code, ...(asked.includes('source(') ? [] : included), ...excluded].join('\n'), map: null };
      },
    },
  };
}

/** Whether a directive has come through the compilers, so that a browser would be sent it. */
export function shipsDirectives(output: Output): boolean {
  return [...output].some(([name, css]) => name.endsWith('.css') && firstDirective(Buffer.from(css).toString()));
}

/** Says what to do, at the first directive of each sheet that Tailwind did not get. */
export function unprocessedDirectives(files: string[], hasTailwind: boolean): Failure[] {
  const remedy = hasTailwind
    ? 'reads only .css files. Move it to one.'
    : `the site has not installed. Run "npm install -D tailwindcss ${TAILWIND_PLUGIN}" in its folder.`;
  const sheets = sheetsFrom(files).filter((file) => !(hasTailwind && file.endsWith('.css')));
  return sheets.flatMap((file) => {
    const found = firstDirective(readFileSync(file, 'utf8'));
    return found ? { file, line: found.line, message: `${found.text} needs Tailwind, which ${remedy}` } : [];
  });
}
