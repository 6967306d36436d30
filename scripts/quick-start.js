// Plugins for the compiler that shorten the start of every process and thread.

/**
 * Importing a module of Node's reads all its exports, and so loads the parts that are meant to load on first use, such
 * as web crypto. Asking for the module itself does not.
 */
export const directBuiltins = {
  name: 'direct-builtins',
  renderChunk: (code) =>
    code.replace(/^import (\{[^}]*\}) from ("node:[\w/]+");$/gm, (_, names, module) => {
      return `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule(${module});`;
    }),
};

/**
 * Joins Satteri's forty modules into one chunk, which is required in place of the package. Its native part stays in
 * the package. The two must be of one version, so package.json names that exactly.
 */
export const joinedSatteri = {
  name: 'joined-satteri',
  buildStart() {
    this.emitFile({ type: 'chunk', id: 'satteri', fileName: 'chunks/satteri.js', preserveSignature: 'strict' });
  },
  transform(code, id) {
    if (id.endsWith('src/content/markdown/parser.ts'))
      return replaced(code, /\)\(["']satteri["']\)/, ")('./satteri.js')");
    if (!id.endsWith('satteri/dist/binding.js')) return null;
    const head = "import { createRequire } from 'node:module';";
    const native = "createRequire(createRequire(import.meta.url).resolve('satteri'))('../index.js')";
    return replaced(code, /export (\{[^}]*\}) from "\.\.\/index\.js"/, `${head} export const $1 = ${native}`);
  },
};

function replaced(code, pattern, replacement) {
  if (!pattern.test(code)) throw new Error(`The code no longer matches ${pattern}. Bring this plugin up to date.`);
  return code.replace(pattern, replacement);
}
