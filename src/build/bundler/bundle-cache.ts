import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { kindOf } from '../../formats/files/list-files.ts';
import { removeTree } from '../../formats/files/trees.ts';
import { isBeingWritten, writeAtomic } from '../../formats/files/write-atomic.ts';
import { digest } from '../../formats/hash.ts';
import { VERSION } from '../../host/installation.ts';
import { LINK_MARK, recordOfLink } from './links.ts';
import { foldersAbove } from './packages.ts';

/** The files of a bundle, by name. */
export type Output = Map<string, string | Uint8Array>;

/** The digest of each file that a bundle was made from, and the target of each link on the way, by its absolute path. */
export type Inputs = Map<string, string>;

export interface Bundle<Details> {
  /** Of the output alone, so it is the same wherever the site is. */
  hash: string;
  /** Relative to the site. */
  folder: string;
  files: string[];
  details: Details;
}

export interface BundleCache<Details> {
  /** The last bundle, if its inputs and its own files are all as they were. */
  read(): Bundle<Details> | undefined;
  /** Keeps a bundle in a folder named for its content, and removes the older ones. */
  write(inputs: Inputs, output: Output, details: Details): Bundle<Details>;
}

interface Manifest<Details> {
  key: string;
  /** Inputs and output alike, relative to the site. */
  digests: [file: string, digest: string][];
  bundle: Bundle<Details>;
}

const MANIFEST = 'manifest.json';

// An install can point an import at another copy of a package while the old copy stays as it was.
const INSTALL_RECORDS = ['package.json', 'package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];

/** The cache in the site's folder `area`. `settings` is whatever decides the bundle besides its inputs' content. */
export function bundleCache<Details>(root: string, area: string, settings: unknown): BundleCache<Details> {
  const versions = [VERSION, createRequire(import.meta.url)('vite/package.json').version];
  const key = digest(
    JSON.stringify([versions, INSTALL_RECORDS.map((file) => digestOfFile(join(root, file))), settings]),
  );
  const home = join(root, area);

  return {
    read() {
      try {
        const manifest: Manifest<Details> = JSON.parse(readFileSync(join(home, MANIFEST), 'utf8'));
        const isSame = ([file, was]: [string, string]): boolean =>
          (was.startsWith(LINK_MARK) ? recordOfLink : digestOfFile)(resolve(root, file)) === was;
        return manifest.key === key && manifest.digests.every(isSame) ? manifest.bundle : undefined;
      } catch {
        return undefined;
      }
    },

    write(inputs, output, details) {
      const contents = [...output].sort(([a], [b]) => (a < b ? -1 : 1));
      const made = contents.map(([file, content]): [string, string] => [file, digest(content)]);
      const hash = digest(JSON.stringify(made));
      const bundle = { hash, folder: `${area}/${hash}`, files: made.map(([file]) => file), details };
      const digests = [
        ...[...withPackageFiles(root, inputs)].map(([file, was]): [string, string] => [pathFrom(root, file), was]),
        ...made.map(([file, was]): [string, string] => [`${bundle.folder}/${file}`, was]),
      ];

      // The manifest comes last, so a build that is killed on the way leaves a miss.
      for (const [file, content] of contents) writeAtomic(join(home, hash, file), content, home);
      writeAtomic(join(home, MANIFEST), JSON.stringify({ key, digests, bundle } satisfies Manifest<Details>));
      for (const name of readdirSync(home)) {
        if (name === hash || name === MANIFEST || isBeingWritten(join(home, name))) continue;
        removeTree(join(home, name));
      }
      return bundle;
    },
  };
}

/** Empty for a file that cannot be read, so that its arrival counts as a change. */
export function digestOfFile(file: string): string {
  try {
    return digest(readFileSync(file));
  } catch {
    return '';
  }
}

/** The way from `folder` to `file`, with forward slashes. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, '/');
}

/** The package.json nearest to a module decides what its imports mean. */
function withPackageFiles(root: string, inputs: Inputs): Inputs {
  const all = new Map(inputs);
  for (const folder of new Set([...inputs.keys()].map((file) => dirname(file)))) {
    const owner = foldersAbove(folder).find((above) => above === root || kindOf(join(above, 'package.json')));
    if (owner) all.set(join(owner, 'package.json'), digestOfFile(join(owner, 'package.json')));
  }
  return all;
}
