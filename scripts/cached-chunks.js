// V8 can keep the bytecode of a script, but Node 20 offers no way to keep a module's. So the code of each large chunk
// becomes a function in a script, which src/cache/code-cache.ts runs. The module keeps its imports and its exports.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';

const LOADER = 'cache/code-cache.js';
/** A smaller chunk is compiled in less time than it takes to read two more files. */
const SMALLEST = 15_000;
/** What only a module may write, and the parameter that the function has for it. */
const STAND_INS = { MetaProperty: ['import.meta', '__meta'], ImportExpression: ['import', '__import'] };

function* nodesIn(node) {
  if (node.type) yield node;
  for (const child of Object.values(node)) if (child && typeof child === 'object') yield* nodesIn(child);
}

const isLink = ({ type }) => /^(Import|Export)/.test(type);
const localsOf = (links) =>
  links.flatMap((link) => (link.source && link.type !== 'ImportDeclaration' ? [] : link.specifiers));
const namesOf = (links) => [...new Set(localsOf(links).map(({ local }) => local.name))];

/** The chunk's code without its imports and exports. */
function codeWithin(code, program) {
  const edits = program.body.filter(isLink).map(({ start, end }) => [start, end, '']);
  for (const { type, start } of nodesIn(program)) {
    const [written, standIn] = STAND_INS[type] ?? [];
    if (written && code.startsWith(written, start)) edits.push([start, start + written.length, standIn]);
  }
  edits.sort(([a], [b]) => b - a);
  return edits.reduce((text, [start, end, replacement]) => text.slice(0, start) + replacement + text.slice(end), code);
}

/** The function gives each export once, so an importer would not see a later value. */
function refuseVariables({ fileName }, program, exported) {
  const variables = program.body.flatMap(({ kind, declarations }) => (kind === 'let' ? declarations : []));
  const found = variables.find(({ id }) => exported.includes(id.name));
  if (found) throw new Error(`${fileName} exports the variable "${found.id.name}". Export a function that gives it.`);
}

/** Rewrites the chunk, and gives its script. */
function split(chunk, program) {
  const links = program.body.filter(isLink);
  const imported = namesOf(links.filter(({ type }) => type === 'ImportDeclaration'));
  const exported = namesOf(links).filter((name) => !imported.includes(name));
  refuseVariables(chunk, program, exported);

  const parameters = ['__meta', '__import', ...imported].join(', ');
  const source = `(function (${parameters}) { 'use strict';${codeWithin(chunk.code, program)}\nreturn { ${exported.join(', ')} };\n})`;
  const stamp = createHash('sha256').update(source).digest('hex').slice(0, 12);
  const fileName = `chunks/${chunk.name.replaceAll('/', '-')}-${stamp}.script.js`;

  const pathTo = (file) => `./${posix.relative(posix.dirname(chunk.fileName), file)}`;
  const values = ['import.meta', '(name, options) => import(name, options)', ...imported].join(', ');
  chunk.code = [
    `import { runScript as __runScript } from '${pathTo(LOADER)}';`,
    `const { ${exported.join(', ')} } = __runScript(new URL('${pathTo(fileName)}', import.meta.url))(${values});`,
    ...links.map(({ start, end }) => chunk.code.slice(start, end)),
  ].join('\n');
  return { type: 'asset', fileName, source };
}

export const cachedChunks = {
  name: 'cached-chunks',
  buildStart() {
    this.emitFile({ type: 'chunk', id: './src/cache/code-cache.ts', fileName: LOADER, preserveSignature: 'strict' });
  },
  generateBundle(_, bundle) {
    // The command's own chunk has a first line for the shell, and awaits outside any function.
    const large = Object.values(bundle).filter(({ code }) => code?.length >= SMALLEST && !code.startsWith('#!'));
    for (const chunk of large) this.emitFile(split(chunk, this.parse(chunk.code)));
  },
};
