// Compiling Precast's own JavaScript takes a quarter of a small build, and as long again in each thread. So V8's
// bytecode is kept beside the code, as Python does. Every large chunk loads through here, so this imports none.
import { hash, randomUUID } from 'node:crypto';
import { accessSync, constants, mkdirSync, readFileSync, renameSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachedDataVersionTag, setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

const CHECKSUM_BYTES = 32;

const checksumOf = (bytes: Uint8Array): Buffer => hash('sha256', bytes, 'buffer');

/** The cache only saves time, so an installation that is read-only, or a full disk, goes without. */
function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** V8 does not look for damage, and would crash on it. */
function readBytecode(file: string): Buffer | undefined {
  const stored = readFileSync(file);
  const bytecode = stored.subarray(CHECKSUM_BYTES);
  return checksumOf(bytecode).equals(stored.subarray(0, CHECKSUM_BYTES)) ? bytecode : undefined;
}

function writeBytecode(file: string, bytecode: Buffer): void {
  const draft = `${file}.${randomUUID()}`;
  writeFileSync(draft, Buffer.concat([checksumOf(bytecode), bytecode]));
  renameSync(draft, file);
}

/** V8 compiles a function when it is first called, and the cache is for every command. */
function compileWhole(source: string, filename: string): Script {
  setFlagsFromString('--no-lazy');
  try {
    return new Script(source, { filename });
  } finally {
    setFlagsFromString('--lazy');
  }
}

function compileAndKeep(source: string, filename: string, file: string): Script {
  mkdirSync(dirname(file), { recursive: true });
  accessSync(dirname(file), constants.W_OK);
  const script = compileWhole(source, filename);
  writeBytecode(file, script.createCachedData());
  return script;
}

/** The value of a script in `lib/chunks/`, whose name holds a hash of its text. */
export function runScript(url: URL): unknown {
  const path = fileURLToPath(url);
  const [source, filename] = [readFileSync(path, 'utf8'), url.href];
  // The tag changes with V8's version, its flags and the processor.
  const file = join(dirname(path), '../.code-cache', `${basename(path, '.js')}-${cachedDataVersionTag()}`);
  const cachedData = orNothing(() => readBytecode(file));
  const made = cachedData ? undefined : orNothing(() => compileAndKeep(source, filename, file));
  const script = made ?? new Script(source, { filename, cachedData });
  if (script.cachedDataRejected) orNothing(() => unlinkSync(file));
  return script.runInThisContext();
}
