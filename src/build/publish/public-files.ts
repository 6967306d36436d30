import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Report } from '../../diagnostics/problem.ts';
import { HOLE_SCRIPT, HOLE_SCRIPT_FILE } from '../../render/blocks/hole-script.ts';
import type { Output, Traits } from '../../render/output/manifest.ts';
import type { Slice } from '../../render/output/packs.ts';
import type { Content } from '../../render/site/content.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { Assets } from '../assets/assets.ts';
import { statStamp } from '../state/state.ts';

/** What belongs at one path of `dist/public/`. While its stamp holds, so does its content; an empty one says nothing. */
export type PublicFile = { stamp: string } & ({ slice: Slice; url: string } | { from: string } | { text: string });

export function fileOfOutput({ path }: Output, traits: Traits | undefined): string {
  if (path.endsWith('/')) return `${path}index.html`;
  const isPage = (traits?.headers?.['content-type'] ?? 'text/html').startsWith('text/html');
  return isPage && !posix.extname(path) ? `${path}/index.html` : path;
}

/** Nobody knows which optional assets the server will print, so a site that leaves it any page to render gets all. */
function neededAssets({ routes }: Registry, { files, optional }: Assets, traits: Traits[]): string[] {
  const hasLiveRoute = routes.some(({ prebuild, plugin }) => !prebuild && plugin.kind !== 'builtin');
  if (hasLiveRoute || traits.some(({ status }) => status !== 'static')) return files;
  const used = new Set(traits.flatMap(({ assets }) => assets));
  return files.filter((name) => used.has(name) || !optional.includes(name));
}

/** Every file of `dist/public/`, with assets before the pages that load them. */
export function listPublicFiles(
  site: Project & Registry & Content,
  assets: Assets,
  outputs: Output[],
  traits: Record<string, Traits>,
  report: Report,
): Map<string, PublicFile> {
  const files = new Map<string, PublicFile>();
  const originOf = (file: PublicFile): string =>
    'from' in file ? file.from : 'url' in file ? (site.pages.get(file.url)?.file ?? `the URL ${file.url}`) : 'Precast';
  const clash = (a: PublicFile, b: PublicFile, cause: string): void => {
    const file = [originOf(b), originOf(a)].find((origin) => origin.startsWith('content/'));
    report.error(
      { file, line: file ? 1 : undefined },
      `${originOf(a)} and ${originOf(b)} ${cause}. Rename one of them.`,
    );
  };
  const add = (path: string, file: PublicFile): void => {
    const rival = files.get(path);
    if (rival) clash(rival, file, `are both published at ${path}`);
    files.set(path, file);
  };

  for (const name of neededAssets(site, assets, Object.values(traits)))
    add(`/assets/${name}`, { stamp: assets.folder, from: `${assets.folder}/${name}` });
  if (Object.values(traits).some(({ status }) => status === 'mixed'))
    add(`/assets/${HOLE_SCRIPT_FILE}`, { stamp: 'hashed', text: HOLE_SCRIPT });
  for (const from of site.snapshot.files)
    add(publicPathOf(from), { stamp: statStamp(statSync(join(site.root, from))), from });
  for (const output of outputs) {
    const { slice, hash: stamp = '', path: url } = output;
    if (slice) add(fileOfOutput(output, traits[output.traits]), { stamp, slice, url });
  }

  const folders = new Set<string>();
  for (const [path, file] of files) {
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      const folder = path.slice(0, end);
      if (folders.has(folder)) break;
      folders.add(folder);
      const rival = files.get(folder);
      if (rival) clash(rival, file, `need ${folder} to be both a file and a folder`);
    }
  }
  return files;
}
