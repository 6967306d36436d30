import { join, resolve } from 'node:path';
import type { InlineConfig, Plugin, Rolldown } from 'vite';
import type { Problem } from '../../diagnostics/problem.ts';
import { digest } from '../../formats/hash.ts';
import { LIB_FOLDER } from '../../host/installation.ts';
import { digestOfFile, type Inputs, type Output, pathFrom } from '../bundler/bundle-cache.ts';
import type { Failure } from '../bundler/run-vite.ts';
import { type AssetSource, hashedName, stemOf } from './sources.ts';
import { styleMaps } from './style-maps.ts';
import { relativeContentUrls, styleOptions } from './style-options.ts';
import { STYLE, styleReferences } from './style-references.ts';
import { runWithTools, type ToolRun } from './tools/run-tools.ts';

/** What a page loads for one source file. Each name is one of `Assets.files`. */
export interface Asset {
  css: string[];
  /** ES modules. */
  js: string[];
  /** For an image, a font or any other file that is not bundled. */
  file?: string;
}

export interface Compiled {
  /** By the real path of the entry. */
  entries: Map<string, Asset>;
  inputs: Inputs;
  output: Output;
  errors: Problem[];
  warnings: Problem[];
}

/** Runs Vite on the entries among the sources. */
export async function compile(tools: ToolRun, maps: { scripts: boolean; styles: boolean }): Promise<Compiled> {
  const { site, sources } = tools;
  const files = [...new Set(sources.filter(({ role }) => role === 'entry').map(({ file }) => file))];
  const entries = new Map<string, Asset>();
  if (files.length === 0) return { entries, inputs: new Map(), output: new Map(), errors: [], warnings: [] };

  const labels = new Map(sources.map(({ file, label }) => [file, label]));
  const labelOf = (file: string): string => labels.get(file) ?? pathFrom(site, file);
  const input = new Map(files.map((file, index) => [`${stemOf(labelOf(file))}~${index}`, file]));
  const linked: Inputs = new Map();
  const {
    inputs,
    output,
    failures,
    warnings = [],
  } = await runWithTools(tools, {
    ...viteConfig(site, input, sources, maps.scripts, labelOf),
    css: styleOptions(files, maps.styles),
    plugins: [collectEntries(input, entries), relativeContentUrls(site, linked), maps.styles && styleMaps(labelOf)],
  });
  // A chunk that held only CSS is gone by now.
  for (const asset of entries.values()) asset.js = asset.js.filter((file) => output.has(file));

  const references = styleReferences(inputs.keys());
  for (const file of references.flatMap(({ files }) => files)) inputs.set(file, digestOfFile(file));
  for (const [file, content] of linked) inputs.set(file, content);
  // The layers' own files are in the cache's key, which holds wherever they are.
  for (const { file } of sources) inputs.delete(file);

  const missing = (wanted: 'import' | 'url'): Failure[] =>
    references
      .filter(({ kind, files }) => kind === wanted && files.length === 0)
      .map(({ from, line, specifier }) => ({
        file: from,
        line,
        message: `cannot find "${specifier}". Check the path, which starts from this file's folder.`,
      }));
  // The compilers know that an import is missing, but not always where it is written.
  const isTold = ({ file, line }: Failure): boolean =>
    failures.some((told) => told.file === file && told.line === line && /needs Tailwind/.test(told.message));
  const imports = failures.length > 0 ? missing('import').filter((each) => !isTold(each)) : [];
  const others = failures.filter(({ message }) => imports.length === 0 || !/ENOENT|wasn't found/.test(message));
  const problemOf = ({ file, line, message }: Failure): Problem => ({ file: file && labelOf(file), line, message });
  const errors = [...imports, ...others].map(problemOf);
  return { entries, inputs, output, errors, warnings: [...warnings, ...missing('url')].map(problemOf) };
}

function viteConfig(
  site: string,
  input: Map<string, string>,
  sources: AssetSource[],
  sourceMaps: boolean,
  labelOf: (file: string) => string,
): InlineConfig {
  const outDir = join(site, '.precast', 'assets');
  const paths = new Map(sources.filter(({ role }) => role === 'file').map(({ digest, path }) => [digest, path]));
  const scriptName = ({ name }: { name: string }): string => `${stemOf(name.replace(/~\d+$/, ''))}-[hash].js`;
  return {
    base: './',
    resolve: { alias: [{ find: /^precast$/, replacement: join(LIB_FOLDER, 'browser.js') }] },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir,
      assetsDir: '',
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      sourcemap: sourceMaps,
      rolldownOptions: {
        input: Object.fromEntries(input),
        preserveEntrySignatures: 'exports-only',
        output: {
          hashCharacters: 'hex',
          entryFileNames: scriptName,
          chunkFileNames: scriptName,
          // The same name as the layer's own copy has, so that an image in a style sheet is published once.
          assetFileNames({ names, source }) {
            const content = digest(source);
            return hashedName(paths.get(content) ?? (names[0] ?? '').replace(/~\d+(?=\.css$)/, ''), content);
          },
          sourcemapPathTransform: (source) => labelOf(resolve(outDir, source)),
        },
      },
    },
  };
}

/** Notes each entry's files while its chunk is still there to say which they are. */
function collectEntries(input: Map<string, string>, entries: Map<string, Asset>): Plugin {
  return {
    name: 'precast:entries',
    generateBundle: {
      order: 'pre',
      handler(_, bundle) {
        for (const chunk of Object.values(bundle)) {
          const file = chunk.type === 'chunk' && chunk.isEntry ? input.get(chunk.name) : undefined;
          if (!file) continue;
          const js = STYLE.test(file) ? [] : [chunk.fileName];
          entries.set(file, { css: [...new Set(stylesOf(chunk.fileName, bundle, new Set()))], js });
        }
      },
    },
  };
}

function stylesOf(name: string, bundle: Rolldown.OutputBundle, seen: Set<string>): string[] {
  const chunk = bundle[name];
  if (chunk?.type !== 'chunk' || seen.has(name)) return [];
  seen.add(name);
  return [
    ...chunk.imports.flatMap((other) => stylesOf(other, bundle, seen)),
    ...(chunk.viteMetadata?.importedCss ?? []),
  ];
}
