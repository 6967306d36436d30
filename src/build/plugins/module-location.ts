import { isAbsolute } from 'node:path';
import type { Plugin } from 'vite';
import { pathFrom } from '../bundler/bundle-cache.ts';
import { fileOfModule } from '../bundler/run-vite.ts';

const PREFIX = '\0location:';

// As long as `import.meta`, so that every position stays where the source map expects it.
const STAND_IN = '$importMeta';

/** Keeps each module's `import.meta.url`, `__dirname` and their kin pointing at its source, from a bundle in `outDir`. */
export function moduleLocation(outDir: string): Plugin {
  return {
    name: 'precast:location',
    enforce: 'pre',
    resolveId: { filter: { id: /^\0location:/ }, handler: (id) => id },
    load: { filter: { id: /^\0location:/ }, handler: (id) => locationModule(id) },
    transform: {
      filter: { id: /\.[cm]?[jt]sx?$/, code: /import\.meta|__dirname|__filename/ },
      async handler(code, id) {
        const file = fileOfModule(id);
        if (!file) return null;
        const { parseSync, Visitor } = await import('vite');
        const { program, module, errors } = parseSync(file, code);
        if (errors.length > 0) return null;
        const location = JSON.stringify(`${PREFIX}${Buffer.from(pathFrom(outDir, file)).toString('hex')}`);

        if (!module.hasModuleSyntax) {
          const at = program.body.find((node) => !('directive' in node && node.directive))?.start ?? code.length;
          const names = `;var { dirname: __dirname, filename: __filename } = require(${location}).meta;`;
          return { code: code.slice(0, at) + names + code.slice(at), map: null };
        }

        const starts = new Set(module.importMetas.map(({ start }) => start));
        new Visitor({
          MemberExpression({ object, property }) {
            const isVites = property.type === 'Identifier' && ['env', 'glob', 'hot'].includes(property.name);
            if (isVites && object.type === 'MetaProperty') starts.delete(object.start);
          },
        }).visit(program);
        if (starts.size === 0) return null;
        const changed = code.replace(/import\.meta/g, (text, start) => (starts.has(start) ? STAND_IN : text));
        return { code: `${changed}\nimport { meta as ${STAND_IN} } from ${location};`, map: null };
      },
    },
  };
}

function locationModule(id: string): string {
  const path = Buffer.from(id.slice(PREFIX.length), 'hex').toString();
  // On Windows, a file on another drive has no relative path.
  const address = (isAbsolute(path) ? 'file:///' : '') + encodeURI(path).replace(/[?#]/g, encodeURIComponent);
  return `
    import { dirname } from 'node:path';
    import { fileURLToPath } from 'node:url';
    const url = new URL(${JSON.stringify(address)}, import.meta.url).href;
    const filename = fileURLToPath(url);
    const resolve = (name) => (name.startsWith('.') ? new URL(name, url).href : import.meta.resolve(name));
    export const meta = { url, filename, dirname: dirname(filename), resolve };`;
}
