// The assets of Precast's themes and built-ins are compiled with the package, so a site that adds none never loads Vite.
import { readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatProblem } from '../../diagnostics/problem.ts';
import { digest } from '../../formats/hash.ts';
import { own } from '../../formats/json.ts';
import { LIB_FOLDER, PACKAGE_FOLDER } from '../../host/installation.ts';
import { digestOfFile, pathFrom } from '../bundler/bundle-cache.ts';
import { type Asset, type Compiled, compile } from './compile.ts';
import { type AssetSource, assetSources } from './sources.ts';
import { findToolchain } from './tools/toolchain.ts';

const FILE = join(LIB_FOLDER, 'assets.json');

/** What came of compiling one `assets/` folder. */
interface Precompiled {
  /** By the entry's path in the folder. */
  entries: Record<string, Asset>;
  /** The digests of what it imports from other folders of the package. */
  inputs: [file: string, digest: string][];
  /** In base 64. */
  output: [name: string, content: string][];
}

const keyOf = (sources: AssetSource[]): string =>
  digest(JSON.stringify(sources.map(({ file, digest }) => [pathFrom(realpathSync(PACKAGE_FOLDER), file), digest])));

const entriesAmong = (sources: AssetSource[]): AssetSource[] => sources.filter(({ role }) => role === 'entry');

/** Undefined for a folder that imports a package, of which a site may have another version. */
async function precompile(sources: AssetSource[]): Promise<Precompiled | undefined> {
  const run = { site: LIB_FOLDER, layers: [], sources, toolchain: findToolchain(LIB_FOLDER, sources, undefined) };
  const { entries, inputs, output, errors, warnings } = await compile(run, { scripts: false, styles: false });
  if (errors.length + warnings.length > 0) throw new Error([...errors, ...warnings].map(formatProblem).join('\n'));
  if ([...inputs.keys()].some((file) => file.includes('node_modules'))) return undefined;
  return {
    entries: Object.fromEntries(entriesAmong(sources).map(({ path, file }) => [path, entries.get(file) as Asset])),
    inputs: [...inputs].map(([file, was]) => [pathFrom(PACKAGE_FOLDER, file), was]),
    output: [...output].map(([name, content]) => [name, Buffer.from(content).toString('base64')]),
  };
}

/** For the script that compiles the package. */
export async function writePrecompiled(): Promise<void> {
  const folders = ['themes', 'lib/builtin'].flatMap((top) =>
    readdirSync(join(PACKAGE_FOLDER, top), { recursive: true, encoding: 'utf8' }).map((path) => join(top, path)),
  );
  const all: Record<string, Precompiled | undefined> = {};
  for (const label of folders.filter((path) => /[\\/]assets$/.test(path)).sort()) {
    const sources = assetSources([{ id: label, folder: join(PACKAGE_FOLDER, label), label }], () => false);
    if (entriesAmong(sources).length > 0) all[keyOf(sources)] = await precompile(sources);
  }
  writeFileSync(FILE, JSON.stringify(all));
}

/** What `compile` would give with no tools and no maps, if every folder that has something to compile is as shipped. */
export function precompiled(sources: AssetSource[]): Compiled | undefined {
  const compiled: Compiled = { entries: new Map(), inputs: new Map(), output: new Map(), errors: [], warnings: [] };
  const all: Record<string, Precompiled> = JSON.parse(readFileSync(FILE, 'utf8'));
  for (const layer of new Set(entriesAmong(sources).map(({ layer }) => layer))) {
    const ofLayer = sources.filter((source) => source.layer === layer);
    const found = own(all, keyOf(ofLayer));
    if (!found || found.inputs.some(([file, was]) => digestOfFile(join(PACKAGE_FOLDER, file)) !== was))
      return undefined;
    for (const { file, path } of entriesAmong(ofLayer)) compiled.entries.set(file, found.entries[path] as Asset);
    for (const [file, was] of found.inputs) compiled.inputs.set(join(PACKAGE_FOLDER, file), was);
    for (const [name, content] of found.output) compiled.output.set(name, Buffer.from(content, 'base64'));
  }
  return compiled;
}
