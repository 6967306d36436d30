import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { kindOf } from '../../formats/files/list-files.ts';
import { STYLE } from './style-references.ts';

/**
 * Source maps for style sheets. Vite has a map for each sheet that it compiles, and drops it when it joins and minifies
 * them. So they stay unminified, and a comment before each says where its section of the map starts.
 */
export function styleMaps(labelOf: (file: string) => string): Plugin {
  const maps = new Map<string, object>();
  return {
    name: 'precast:style-maps',
    config: () => ({ dev: { sourcemap: { css: true } }, build: { cssMinify: false } }),
    transform: {
      filter: { id: STYLE },
      handler(code, id) {
        if (code.trim() === '') return null;
        const { sources, mappings } = this.getCombinedSourcemap();
        const files = sources.map((source) => resolve(dirname(id), source ?? id));
        const sourcesContent = files.map((file) => (kindOf(file) === 'file' ? readFileSync(file, 'utf8') : null));
        const comment = `/* ${labelOf(id)} */`;
        maps.set(comment, { version: 3, sources: files.map(labelOf), sourcesContent, names: [], mappings });
        return { code: `${comment}\n${code}\n`, map: null };
      },
    },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const sheet of Object.values(bundle)) {
          if (sheet.type !== 'asset' || !sheet.fileName.endsWith('.css')) continue;
          const text = Buffer.from(sheet.source).toString();
          const sections = text.split('\n').flatMap((line, index) => {
            const map = maps.get(line.slice(line.lastIndexOf('/* ')));
            return map ? { offset: { line: index + 1, column: 0 }, map } : [];
          });
          if (sections.length === 0) continue;
          const fileName = `${sheet.fileName}.map`;
          this.emitFile({ type: 'asset', fileName, source: JSON.stringify({ version: 3, sections }) });
          sheet.source = `${text}\n/*# sourceMappingURL=${fileName} */\n`;
        }
      },
    },
  };
}
