import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { load } from 'js-yaml';
import { expect } from 'vitest';
import { PASSWORD } from '../builtin/editor/desk.ts';
import { install } from '../support/packages.ts';

const MAIN = fileURLToPath(new URL('../../lib/cli/main.js', import.meta.url));

/** A guide shows only the keys to set in a config file. */
async function setKeys(site, file, code) {
  const before = await readFile(join(site.root, file), 'utf8').catch(() => '{}');
  await site.write(file, JSON.stringify({ ...load(before), ...load(code) }));
}

/** Runs a line that is Precast's or installs packages, and gives its output. A test starts its own servers. */
export async function runLine(site, line) {
  const packages = /^npm install -D (.*)/.exec(line)?.[1];
  if (packages) install(site.root, ...packages.split(' '));
  const words = /npx precast ([^>]*)/.exec(line)?.[1].trim().split(' ');
  if (!words || ['dev', 'serve'].includes(words[0])) return '';
  if (line.startsWith('printf %s "$PASSWORD" |'))
    return String(execFileSync(process.execPath, [MAIN, ...words], { cwd: site.root, input: PASSWORD }));
  const { code, stdout, stderr } = await site.run(...words);
  // A build prints its warnings there, and other commands their progress.
  expect({ code, warnings: words[0] === 'build' ? stderr : '' }, `${line}\n${stderr}`).toEqual({
    code: 0,
    warnings: '',
  });
  return stdout;
}

/** Does what these fences tell a reader to, in their order, and gives all that the commands printed. */
export async function follow(site, fences) {
  let printed = '';
  for (const { file, lang, code } of fences) {
    if (file?.startsWith('config/')) await setKeys(site, file, code);
    else if (file) await site.write(file, code);
    else if (lang === 'sh') for (const line of code.split('\n')) printed += await runLine(site, line);
  }
  return printed;
}
