import { copyFileSync, existsSync, linkSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Report } from '../../diagnostics/problem.ts';
import { kindOf, listFiles } from '../../formats/files/list-files.ts';
import { copyTree, removeTree } from '../../formats/files/trees.ts';
import { writeAtomic } from '../../formats/files/write-atomic.ts';
import { SERVER_FILES } from '../../render/context/server-files.ts';
import { sourcePath } from '../../render/context/sync-context.ts';
import type { Manifest } from '../../render/output/manifest.ts';
import type { Site } from '../../render/site/site.ts';
import type { PluginCode } from '../plugins/code.ts';
import { PLUGIN_FILES } from '../plugins/server-files.ts';
import { prune } from '../state/compact.ts';
import { PACKS } from '../state/pack-writer.ts';
import { writeRestrictedFiles } from './restricted-files.ts';

const SERVER = 'dist/server';

/** Where the server finds the bundled plugins. A new name for new code, since Node never imports one path twice. */
export function serverCodeFolder(code: PluginCode | undefined): string {
  return code ? `${SERVER}/code-${code.hash}` : '';
}

/** The files that `readFile` sees on the server: those that the build read, and those that plugins list. */
export function packedFiles(site: Site, inputs: string[], report: Report): Record<string, string> {
  const paths = inputs.filter((input) => input.startsWith('file:')).map((input) => input.slice(5));
  for (const plugin of site.plugins) {
    for (const written of plugin.definition.pack ?? []) {
      const path = sourcePath(written);
      const kind = path && kindOf(join(site.root, path));
      if (!path || !kind)
        report.error(
          plugin,
          `plugin "${plugin.handle}" packs "${written}", which is not among the site's files. Give a path from the site's folder.`,
        );
      else
        paths.push(
          ...(kind === 'file' ? [path] : listFiles(join(site.root, path)).map((name) => posix.join(path, name))),
        );
    }
  }
  const texts = paths.sort().map((file) => [file, report.attempt({ file }, () => site.readFile(file))]);
  return Object.fromEntries(texts.filter(([, text]) => text !== undefined));
}

export function share(from: string, to: string): void {
  if (statSync(to, { throwIfNoEntry: false })?.size === statSync(from).size) return;
  removeTree(to);
  try {
    linkSync(from, to);
  } catch {
    copyFileSync(from, to);
  }
}

/** Writes `dist/server/`. The manifest goes last and in one step, so a running server sees one build or the other. */
export function writeServerFiles(
  root: string,
  manifest: Pick<Manifest, 'packs' | 'serverFiles' | 'snapshot'>,
  json: Generator<string> | undefined,
  code: PluginCode | undefined,
): void {
  const packs = join(root, SERVER, 'packs');
  mkdirSync(packs, { recursive: true });
  for (const pack of manifest.packs) share(join(root, PACKS, pack), join(packs, pack));
  const [files, names] = [join(root, SERVER_FILES), Object.values(manifest.serverFiles)];
  mkdirSync(files, { recursive: true });
  for (const name of names) share(join(root, PLUGIN_FILES, name), join(files, name));
  const codeFolder = join(root, manifest.snapshot.code);
  if (code && !existsSync(codeFolder)) {
    copyTree(join(root, code.folder), `${codeFolder}.tmp`);
    renameSync(`${codeFolder}.tmp`, codeFolder);
  }
  writeRestrictedFiles(root, manifest.snapshot);
  if (json !== undefined) writeAtomic(join(root, SERVER, 'site.json'), json);

  const used = new Set(manifest.packs);
  prune(packs, (name) => used.has(name));
  prune(files, (name) => names.includes(name));
  const parts = ['site.json', 'seal', 'packs', 'files', 'restricted', 'earlier', 'live', 'added'];
  prune(join(root, SERVER), (name) => parts.includes(name) || name === posix.basename(manifest.snapshot.code));
}
