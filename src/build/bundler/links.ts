import { readdirSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { kindOf } from '../../formats/files/list-files.ts';
import { foldersAbove, packageEntry, packageNameOf, readPackage } from './packages.ts';

/** Starts what is recorded of a link, in place of a file's digest. */
export const LINK_MARK = '->';

/** Where a symbolic link points, as it is recorded. Undefined for anything else. */
export function recordOfLink(path: string): string | undefined {
  try {
    return LINK_MARK + readlinkSync(path);
  } catch {
    return undefined;
  }
}

const textsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(textsIn);

/** The paths that an import may lead through, before links are followed and endings added. */
function pathsOf(specifier: string, folder: string): string[] {
  if (specifier.includes('\0')) return [];
  if (specifier.startsWith('#')) {
    const owner = foldersAbove(folder).find((above) => kindOf(join(above, 'package.json'))) ?? folder;
    return textsIn(readPackage(owner).imports).map((target) => resolve(owner, target.replace(/\*.*/, 'index')));
  }
  const name = packageNameOf(specifier);
  if (!name) return [resolve(folder, specifier.replace(/\?.*/, ''))];
  const home = foldersAbove(folder).find((above) => kindOf(join(above, 'node_modules', name)));
  if (!home) return [];
  return [join(home, 'node_modules', specifier), packageEntry(join(home, 'node_modules', name)) ?? []].flat();
}

/**
 * The bundler knows a module only by its real path, which stays as it was when a link to it is pointed elsewhere. This
 * gives the function that adds the links on the way of an import to `inputs`.
 */
export function linkRecorder(inputs: Map<string, string>): (specifier: string, importer: string) => void {
  const seen = new Set<string>();
  const linksByFolder = new Map<string, string[]>();

  function follow(path: string): void {
    if (seen.has(path) || dirname(path) === path) return;
    seen.add(path);
    follow(dirname(path));
    const record = recordOfLink(path);
    if (record === undefined) return;
    inputs.set(path, record);
    follow(resolve(realpathSync(dirname(path)), record.slice(LINK_MARK.length)));
  }

  function linksIn(folder: string): string[] {
    let links = linksByFolder.get(folder);
    if (!links) {
      const entries = kindOf(folder) === 'folder' ? readdirSync(folder, { withFileTypes: true }) : [];
      links = entries.filter((entry) => entry.isSymbolicLink()).map(({ name }) => join(folder, name));
      linksByFolder.set(folder, links);
    }
    return links;
  }

  function followWithAnyEnding(path: string): void {
    follow(path);
    const stem = basename(path).replace(/\.[cm]?jsx?$/, '');
    for (const link of linksIn(dirname(path))) if (basename(link).startsWith(`${stem}.`)) follow(link);
  }

  return (specifier, importer) => {
    for (const path of pathsOf(specifier, dirname(importer))) {
      followWithAnyEnding(path);
      followWithAnyEnding(join(path, 'index'));
    }
  };
}
