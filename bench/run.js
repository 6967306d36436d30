// Runs the suites in bench/suites/, or those named. What follows a colon picks a part: npm run bench -- build real:rust-blog
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { HEADER, ROUNDS } from './measure.js';

const all = readdirSync(join(import.meta.dirname, 'suites')).map((file) => parse(file).name);
const wanted = (process.argv.length > 2 ? process.argv.slice(2) : all).map((word) => word.split(':'));
const unknown = wanted.map(([name]) => name).find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${all.join(', ')}.`);
  process.exit(1);
}

// With this set, every Node process spends about 50 ms on reading certificates before it runs a line.
if (process.env.NODE_EXTRA_CA_CERTS) console.warn('NODE_EXTRA_CA_CERTS is set, which slows every start of Node.');

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}. Medians of ${ROUNDS}, with ranges.\n`,
);
console.log(HEADER);
const scratch = mkdtempSync(join(tmpdir(), 'precast-bench-'));
try {
  for (const [name, part] of wanted) await (await import(`./suites/${name}.js`)).default(scratch, part);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
