import { readFileSync } from 'node:fs';
import { isAbsolute, normalize, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { InlineConfig, Plugin } from 'vite';
import { messageOf } from '../../diagnostics/problem.ts';
import { digestOfFile, type Inputs, type Output } from './bundle-cache.ts';
import { linkRecorder } from './links.ts';
import { packageNameOf } from './packages.ts';

/** Something that stopped a bundle. `file` is absolute. */
export interface Failure {
  file?: string;
  line?: number;
  message: string;
  /** The name of the Vite plugin that failed. */
  plugin?: string;
}

export interface ViteRun {
  output: Output;
  inputs: Inputs;
  /** For each file, the files that import it. */
  importers: Map<string, Set<string>>;
  failures: Failure[];
}

/** The parts of an error from Rolldown, Less or Lightning CSS that say where it is. */
interface BundlerError {
  errors?: BundlerError[];
  id?: string;
  plugin?: string;
  loc?: { file?: string; line?: number };
}

/** One Vite build, in memory, which no configuration in or above the site can change. */
export async function runVite(root: string, config: InlineConfig): Promise<ViteRun> {
  const { build, mergeConfig } = await import('vite');
  const run: ViteRun = { output: new Map(), inputs: new Map(), importers: new Map(), failures: [] };
  const sealed: InlineConfig = {
    root,
    mode: 'production',
    configFile: false,
    envDir: false,
    envPrefix: [],
    publicDir: false,
    logLevel: 'silent',
    // Vite's own TypeScript step always looks for a tsconfig.json. Rolldown's can be told not to.
    oxc: false,
    define: { 'import.meta.env.DEV': 'false', 'import.meta.env.PROD': 'true' },
    css: { transformer: 'lightningcss', preprocessorMaxWorkers: 0 },
    build: {
      write: false,
      reportCompressedSize: false,
      rolldownOptions: { cwd: root, tsconfig: false, experimental: { attachDebugInfo: 'none' } },
    },
  };

  const hadMode = process.env.NODE_ENV !== undefined;
  try {
    const result = await build(mergeConfig(sealed, { ...config, plugins: [config.plugins, watchImports(run)] }));
    for (const file of [result].flat().flatMap((part) => ('output' in part ? part.output : []))) {
      run.output.set(file.fileName, file.type === 'chunk' ? file.code : file.source);
    }
  } catch (error) {
    const thrown = error as BundlerError;
    run.failures.push(...(thrown.errors ?? [thrown]).map((one) => failureOf(root, one)));
  } finally {
    // Vite sets it for the whole process, where plugins would see it only after a cache miss.
    if (!hadMode) delete process.env.NODE_ENV;
  }
  return run;
}

/** The file behind a module's id, unless the module is virtual. */
export function fileOfModule(id: string | undefined): string | undefined {
  return id && isAbsolute(id) ? normalize(id.replace(/\?[^/]*$/, '')) : undefined;
}

/** The line on which `file` first has `specifier` in quotes. */
export function lineOfImport(file: string, specifier: string): number | undefined {
  const quoted = ["'", '"', '`'].map((quote) => quote + specifier + quote);
  const lines = readFileSync(file, 'utf8').split('\n');
  return lines.findIndex((line) => quoted.some((text) => line.includes(text))) + 1 || undefined;
}

/** Records what is read, and collects every unresolved import, where Vite would stop at the first. */
function watchImports(run: ViteRun): Plugin {
  const recordLinks = linkRecorder(run.inputs);
  return {
    name: 'precast:imports',
    enforce: 'pre',
    async resolveId(specifier, importer, options) {
      const from = fileOfModule(importer);
      if (!from) return null;
      recordLinks(specifier, from);
      const found = await this.resolve(specifier, importer, options).catch(() => null);
      const file = fileOfModule(found?.id);
      if (file) run.importers.set(file, (run.importers.get(file) ?? new Set<string>()).add(from));
      if (found) return found;

      if (options.kind === 'import-statement' || !isOptional(from, specifier)) {
        const message = `cannot find "${specifier}". ${remedyFor(packageNameOf(specifier))}`;
        run.failures.push({ file: from, line: lineOfImport(from, specifier), message });
      }
      return { id: specifier, external: true };
    },
    load(id) {
      // Taken before the bundler reads the file, so that an edit during the build shows as a change next time.
      const file = fileOfModule(id);
      if (file) run.inputs.set(file, digestOfFile(file));
    },
  };
}

/** Code may try for a package and cope when it is missing. Installed packages are trusted to. */
function isOptional(file: string, specifier: string): boolean {
  if (!packageNameOf(specifier)) return false;
  if (/[\\/]node_modules[\\/]/.test(file)) return true;
  const attempts = readFileSync(file, 'utf8').match(/\btry\s*\{[\s\S]*?\bcatch\b/g) ?? [];
  return attempts.some((attempt) => attempt.includes(specifier));
}

function failureOf(root: string, error: BundlerError): Failure {
  const message = stripVTControlCharacters(messageOf(error)).trim();
  const [first = ''] = message.split('\n');
  // Sass says where only in its trace, from the working folder.
  const [, sassFile, sassLine] = /^ +(\S.*\.s[ac]ss) (\d+):\d+ /m.exec(message) ?? [];
  const file = sassFile ? resolve(sassFile) : (error.loc?.file ?? error.id);
  return {
    file: file && !file.includes('\0') ? fileOfModule(resolve(root, file)) : undefined,
    line: sassLine ? Number(sassLine) : error.loc?.line,
    plugin: error.plugin,
    message: `${first.replace(/^(\[[^\]]*\] |Error: )+|\\0|\0|\.$/g, '')}. Correct this and build again.`,
  };
}

function remedyFor(missingPackage: string | undefined): string {
  // On npm, that name is not ours.
  if (missingPackage === 'precast') return 'A plugin imports the whole API from "precast" itself.';
  return missingPackage ? `Check the name, or run "npm install ${missingPackage}".` : 'Check the path.';
}
