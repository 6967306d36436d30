import { spawnSync } from 'node:child_process';

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

/** Runs a whole process under GNU time. Gives its seconds, those of CPU, its peak megabytes, and its output. */
export function timed(cwd, command, ...args) {
  const start = performance.now();
  const run = spawnSync('time', ['-f', 'took %U %S %M', command, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const elapsed = (performance.now() - start) / 1000;
  if (run.error) throw new Error('The benchmark needs GNU time on the PATH (Debian: apt-get install time).');
  if (run.status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${run.stderr}`);
  const [, user, system, kilobytes] = /took (\S+) (\S+) (\d+)\s*$/.exec(run.stderr).map(Number);
  return { seconds: elapsed, cpu: user + system, megabytes: kilobytes / 1024, stdout: run.stdout };
}

export const seconds = (runs) => runs.map((run) => run.seconds);
export const megabytes = (runs) => runs.map((run) => run.megabytes);

/** Takes each measurement once a round, so that a drift in the machine's speed falls on all of them alike. */
export async function alternate(measurements, rounds = ROUNDS) {
  const samples = Object.fromEntries(Object.keys(measurements).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(measurements)) samples[name].push(await measure(round));
  }
  return samples;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

function spread(values, unit) {
  const show = (value) => (value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3));
  if (values.length === 1) return `${show(values[0])} ${unit}`;
  return `${show(median(values))} ${unit} (${show(Math.min(...values))} to ${show(Math.max(...values))})`;
}

export const HEADER = '| Measure | Precast | Peer | Ratio | Target |\n| --- | --- | --- | --- | --- |';

/** Prints a row of the table: the medians with their ranges, their ratio, and whether that meets `atMost` or `atLeast`. */
export function report(name, unit, ours, peerName, theirs, { atMost, atLeast } = {}) {
  const ratio = median(ours) / median(theirs);
  const met = ratio <= (atMost ?? Infinity) && ratio >= (atLeast ?? 0);
  const bound = atMost ? `at most ${atMost}` : atLeast ? `at least ${atLeast}` : '';
  const target = bound ? `${bound}: ${met ? 'met' : '**missed**'}` : 'none';
  console.log(
    `| ${name} | ${spread(ours, unit)} | ${peerName}: ${spread(theirs, unit)} | ${ratio.toFixed(2)} | ${target} |`,
  );
}
