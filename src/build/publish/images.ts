import { chmodSync, constants, copyFileSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, type Report } from '../../diagnostics/problem.ts';
import { own } from '../../formats/json.ts';
import { type Findings, writeCopies } from '../../images/copies.ts';
import { removeLocation } from '../../images/location.ts';
import { createQueue } from '../../images/queue.ts';
import { VARIANTS_PATH, type Variant, variantsOf } from '../../images/variants.ts';
import { imagesRead } from '../../render/images/images.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';
import { IMAGE_CACHE, IMAGES_AT_ONCE, rememberImages } from '../sources/read-images.ts';
import { prune } from '../state/compact.ts';
import type { State } from '../state/state.ts';
import type { PublicFile } from './public-files.ts';

type Rendered = Pick<State, 'inputs'>;

/** The variants that any page shows, from the record of reads. They are by the hash of their image, narrowest first. */
function variantsShown({ snapshot }: Project, { inputs }: Rendered): Map<string, Variant[]> {
  const byImage = new Map<string, Variant[]>();
  for (const [file, width] of imagesRead([...new Set(Object.values(inputs).flat())])) {
    const image = own(snapshot.images, file);
    const variants = variantsOf(file, image, width);
    if (image && variants.length > (byImage.get(image.hash)?.length ?? 0)) byImage.set(image.hash, variants);
  }
  return byImage;
}

/** Finds a file by its name with accents composed. */
function pathFinder({ root, snapshot }: Project): (file: string) => string {
  const onDisk = new Map(snapshot.files.map((file) => [file.normalize(), file]));
  return (file) => join(root, onDisk.get(file) ?? file);
}

function reportUnwritten(file: string, error: unknown, report: Report): void {
  report.error({ file }, `a copy of this image could not be written to ${IMAGE_CACHE}: ${messageOf(error)}`);
}

/**
 * Makes the variants that pages show. Only that tells whether an image is damaged, or smaller than a copy of it. If
 * one is, this notes it in the site's images and gives true: the pages that show it must be rendered again.
 */
export async function makeVariants(site: Project, rendered: Rendered, report: Report): Promise<boolean> {
  const { root, snapshot } = site;
  const images = snapshot.images ?? {};
  if (Object.keys(images).length === 0) return false;
  const pathOf = pathFinder(site);
  const queue = createQueue(IMAGES_AT_ONCE);
  const found = new Map<string, Findings>();

  async function make(hash: string, variants: Variant[]): Promise<void> {
    const { file } = variants[0] as Variant;
    try {
      const findings = await writeCopies(pathOf(file), variants, join(root, IMAGE_CACHE));
      if (Object.keys(findings).length > 0) found.set(hash, findings);
    } catch (error) {
      reportUnwritten(file, error, report);
    }
  }
  await Promise.all([...variantsShown(site, rendered)].map(([hash, variants]) => queue(() => make(hash, variants))));
  if (found.size === 0) return false;

  for (const [file, image] of Object.entries(images)) {
    const { hash, located } = image;
    const findings = found.get(hash);
    if (findings) images[file] = findings.fault ? { hash, located, ...findings } : { ...image, ...findings };
  }
  rememberImages(root, images);
  return true;
}

function writeWithoutLocation(from: string, to: string): void {
  const draft = `${to}.tmp`;
  copyFileSync(from, draft, constants.COPYFILE_FICLONE);
  // The copy of a read-only file is read-only.
  chmodSync(draft, 0o644);
  removeLocation(draft);
  renameSync(draft, to);
}

/** Adds to `files` the variants that pages show, and swaps each original that holds coordinates for a clean copy. */
export function publishImages(site: Project, rendered: Rendered, files: Map<string, PublicFile>, report: Report): void {
  const { root, snapshot } = site;
  const images = snapshot.images ?? {};
  if (Object.keys(images).length === 0) return;
  const folder = join(root, IMAGE_CACHE);
  const pathOf = pathFinder(site);
  const publish = (path: string, name: string): unknown =>
    files.set(path, { stamp: name, from: `${IMAGE_CACHE}/${name}` });
  mkdirSync(folder, { recursive: true });

  for (const [file, { hash, located }] of Object.entries(images)) {
    if (!located) continue;
    const name = `${hash}-original`;
    publish(publicPathOf(file), name);
    try {
      if (!existsSync(join(folder, name))) writeWithoutLocation(pathOf(file), join(folder, name));
    } catch (error) {
      reportUnwritten(file, error, report);
    }
  }
  for (const { name } of [...variantsShown(site, rendered).values()].flat()) publish(VARIANTS_PATH + name, name);

  const hashes = new Set(Object.values(images).map(({ hash }) => hash));
  prune(folder, (name) => !name.endsWith('.tmp') && hashes.has(name.split('-')[0] ?? ''));
}
