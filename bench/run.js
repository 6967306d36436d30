// Runs the suites in bench/suites/, or those named: npm run bench -- build
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { HEADER, ROUNDS } from './measure.js';

const all = readdirSync(join(import.meta.dirname, 'suites')).map((file) => parse(file).name);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = wanted.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${all.join(', ')}.`);
  process.exit(1);
}

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}. Medians of ${ROUNDS}, with ranges.\n`,
);
console.log(HEADER);
const scratch = mkdtempSync(join(tmpdir(), 'precast-bench-'));
try {
  for (const name of wanted) await (await import(`./suites/${name}.js`)).default(scratch);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
