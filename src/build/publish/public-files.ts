import { accessSync, constants, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { messageOf, type Report } from '../../diagnostics/problem.ts';
import { HOLE_SCRIPT, HOLE_SCRIPT_FILE } from '../../render/blocks/hole-script.ts';
import type { Output, Traits } from '../../render/output/manifest.ts';
import type { Slice } from '../../render/output/packs.ts';
import type { Content } from '../../render/site/content.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { Assets } from '../assets/assets.ts';
import { claimPath } from '../checks/public-paths.ts';
import { statStamp } from '../state/state.ts';

/** What belongs at one path of `dist/public/`. While its stamp holds, so does its content; an empty one says nothing. */
export type PublicFile = { stamp: string } & ({ slice: Slice; url: string } | { from: string } | { text: string });

const READABLE_BY_ALL = 0o444;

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

/** A file that cannot be read would otherwise be found halfway through publishing. */
function stampOfCopy(root: string, file: string, report: Report): string {
  try {
    const stats = statSync(join(root, file));
    if ((stats.mode & READABLE_BY_ALL) !== READABLE_BY_ALL) accessSync(join(root, file), constants.R_OK);
    return statStamp(stats);
  } catch (error) {
    report.error(
      { file },
      `cannot be read (${messageOf(error).split(',')[0]}). Check that it is a file that you may read.`,
    );
    return '';
  }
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
  const add = (path: string, file: PublicFile): void => claimPath(site, files, path, file, report);

  for (const name of neededAssets(site, assets, Object.values(traits)))
    add(`/assets/${name}`, { stamp: assets.folder, from: `${assets.folder}/${name}` });
  if (Object.values(traits).some(({ status }) => status === 'mixed'))
    add(`/assets/${HOLE_SCRIPT_FILE}`, { stamp: 'hashed', text: HOLE_SCRIPT });
  for (const from of site.snapshot.files)
    add(publicPathOf(from), { stamp: stampOfCopy(site.root, from, report), from });
  for (const output of outputs) {
    const { slice, hash: stamp = '', path: url } = output;
    if (slice) add(fileOfOutput(output, traits[output.traits]), { stamp, slice, url });
  }
  return files;
}
