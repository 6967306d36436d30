// Checks the shape of src/: imports point down the list of layers, and no files import each other in a circle.
// Type imports count like any other. Usage: node scripts/check-layers.js [folder]
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parseSync } from 'vite';

const LAYERS =
  `builtin cli import testing dev watch build server render forms storage images cache host content fields config
  security languages api formats diagnostics`.split(/\s+/);

const root = process.argv[2] ?? 'src';

/** Every module that a file names, with the line that names it. */
function importsOf(file) {
  const text = readFileSync(join(root, file), 'utf8');
  const found = [];
  JSON.stringify(parseSync(file, text).program, (_key, node) => {
    const name = /^(Import|Export|TSImport)/.test(node?.type) && node.source?.value;
    if (name) found.push({ name, line: text.slice(0, node.start).split('\n').length });
    return typeof node === 'bigint' ? undefined : node;
  });
  return found;
}

/** The file of src/ that `file` means by `name`, unless that is another package. */
function targetOf(file, name) {
  if (name === 'precast') return 'index.ts';
  if (name.startsWith('precast/')) return `${name.slice('precast/'.length)}.ts`;
  return name.startsWith('.') ? posix.join(posix.dirname(file), name).replace(/\.js$/, '.ts') : undefined;
}

/** Why `file` may not import `target`, if it may not. The entry points, which are in no folder, stand above all. */
function objectionTo(file, target) {
  const [[from, handle], [to]] = [file.split('/'), target.split('/')];
  if (from === 'builtin') {
    const isAllowed = target === 'index.ts' || target.startsWith(`builtin/${handle}/`);
    return isAllowed ? undefined : "a built-in imports 'precast' and its own files only";
  }
  if (to === 'builtin') return 'the core imports no built-in';
  return LAYERS.indexOf(to) < LAYERS.indexOf(from) ? `${to} is above ${from}, and imports point down` : undefined;
}

function findCircles(graph) {
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file]);
    if (path.includes(file) || done.has(file)) return;
    for (const target of graph.get(file) ?? []) visit(target, [...path, file]);
    done.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

const files = readdirSync(root, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'));
const problems = [];
const graph = new Map();
for (const file of files.sort()) {
  if (file.includes('/') && !LAYERS.includes(file.split('/')[0])) {
    problems.push(`${root}/${file}  is in no layer. Move it, or add its folder to scripts/check-layers.js.`);
    continue;
  }
  graph.set(file, new Set());
  for (const { name, line } of importsOf(file)) {
    const target = targetOf(file, name);
    if (!target) continue;
    const objection = objectionTo(file, target);
    if (objection) problems.push(`${root}/${file}:${line}  imports ${target}: ${objection}.`);
    // The public types describe one another, so they alone may refer to each other.
    else if (!(file.startsWith('api/') && target.startsWith('api/'))) graph.get(file).add(target);
  }
}
for (const circle of findCircles(graph)) problems.push(`a circle of imports: ${circle.join(' > ')}`);

if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exit(1);
}
console.log(`The imports of ${files.length} files point down, with no circle.`);
