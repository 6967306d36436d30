import { chmodSync, constants, copyFileSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, type Report } from '../../diagnostics/problem.ts';
import { writeResized } from '../../images/codec.ts';
import { removeLocation } from '../../images/location.ts';
import { createQueue } from '../../images/queue.ts';
import { VARIANTS_PATH, type Variant, variantsOf } from '../../images/variants.ts';
import { imagesRead } from '../../render/images/images.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';
import { IMAGE_CACHE, IMAGES_AT_ONCE } from '../sources/read-images.ts';
import { prune } from '../state/compact.ts';
import type { State } from '../state/state.ts';
import type { PublicFile } from './public-files.ts';

type Rendered = Pick<State, 'inputs'>;

/** The variants that any page shows, from the record of reads. */
function variantsShown({ snapshot }: Project, { inputs }: Rendered): Variant[] {
  const shown = imagesRead([...new Set(Object.values(inputs).flat())]);
  return shown.flatMap(([file, width]) => variantsOf(file, snapshot.images?.[file], width));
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
export async function publishImages(
  site: Project,
  rendered: Rendered,
  files: Map<string, PublicFile>,
  report: Report,
): Promise<void> {
  const { root, snapshot } = site;
  const images = snapshot.images ?? {};
  if (Object.keys(images).length === 0) return;
  const onDisk = new Map(snapshot.files.map((file) => [file.normalize(), file]));
  const queue = createQueue(IMAGES_AT_ONCE);
  const making = new Map<string, Promise<void>>();
  mkdirSync(join(root, IMAGE_CACHE), { recursive: true });

  function publish(path: string, file: string, name: string, write: (from: string, to: string) => unknown): void {
    const from = `${IMAGE_CACHE}/${name}`;
    files.set(path, { stamp: name, from });
    if (making.has(name) || existsSync(join(root, from))) return;
    const made = queue(async () => void (await write(join(root, onDisk.get(file) ?? file), join(root, from))));
    const failed = (error: unknown): void =>
      report.error({ file }, `a copy of this image could not be written to ${IMAGE_CACHE}: ${messageOf(error)}`);
    making.set(name, made.catch(failed));
  }

  for (const [file, { hash, located }] of Object.entries(images)) {
    if (located) publish(publicPathOf(file), file, `${hash}-original`, writeWithoutLocation);
  }
  for (const { file, name, width } of variantsShown(site, rendered)) {
    publish(VARIANTS_PATH + name, file, name, (from, to) => writeResized(from, to, width));
  }
  await Promise.all(making.values());

  const hashes = new Set(Object.values(images).map(({ hash }) => hash));
  prune(join(root, IMAGE_CACHE), (name) => !name.endsWith('.tmp') && hashes.has(name.split('-')[0] ?? ''));
}
