import { randomBytes } from 'node:crypto';
import { chmod, constants, copyFile, readFile, stat, writeFile } from 'node:fs/promises';
import type { CheckedFile, FileChange, IncomingFile } from '../../api/files.ts';
import { InvalidFile, isUpload } from '../../fields/file-values.ts';
import { InvalidValue } from '../../fields/invalid-value.ts';
import { kindOf } from '../../formats/files/list-files.ts';
import { decode, readHeader, writeUpright } from '../../images/codec.ts';
import { removeLocation } from '../../images/location.ts';
import { asUnwritable } from '../failures.ts';
import type { FileHost } from './host.ts';
import { cleanName, identify } from './kinds.ts';
import { type FileScope, hostOf } from './scope.ts';
import { byteStoreOf } from './stores/open.ts';
import { withScratch } from './stores/scratch.ts';
import { UPLOADS } from './stores/upload-folder.ts';
import { noteLoose } from './sweep.ts';

/** A file that is safely in the byte store, and not yet in the database. */
export interface WrittenFile extends Pick<IncomingFile, 'name' | 'type' | 'size' | 'width' | 'height'> {
  location: string;
  /** What processors set, unchecked. */
  attributes: Record<string, unknown>;
}

export interface Purpose extends Partial<Pick<IncomingFile, 'key' | 'replaces'>> {
  name?: string;
}

type Content = NonNullable<FileChange['content']>;

function isContent(source: unknown): source is Content {
  return source instanceof Uint8Array || Symbol.asyncIterator in Object(source);
}

export function nameOf(source: unknown, given: string | undefined): string {
  return cleanName(String(given ?? (isUpload(source) ? source.name : typeof source === 'string' ? source : '')));
}

/** The source itself is never changed: the same upload may be imported again. */
async function copySource(host: FileHost, source: unknown, to: string): Promise<void> {
  if (isContent(source)) return writeFile(to, source, { mode: 0o600 });
  const from = isUpload(source) ? source.path : typeof source === 'string' && host.resolve(source);
  if (!from) throw new InvalidFile('missing', 'must be an uploaded file', { key: 'uploads.missing' });
  if (kindOf(from) !== 'file') {
    if (isUpload(source)) asUnwritable('the upload did not reach the disk.');
    throw new InvalidFile('missing', 'was not found', { key: 'uploads.not_found' });
  }
  await copyFile(from, to, constants.COPYFILE_FICLONE);
  await chmod(to, 0o600);
}

/** The image decoded once, upright, and without coordinates. */
async function cleanImage(path: string, maxPixels: number, newPath: () => string) {
  const damaged = (): never => {
    throw new InvalidFile('damaged', 'is damaged, or is not an image that can be read', { key: 'uploads.damaged' });
  };
  const header = await readHeader(path).catch(damaged);
  if (header.pixels > maxPixels) {
    const message = `must have at most ${maxPixels.toLocaleString('en')} pixels. Send a smaller copy`;
    throw new InvalidFile('pixels', message, { key: 'uploads.pixels', values: { most: maxPixels } });
  }
  await decode(path, header).catch(damaged);
  const upright = header.turned && header.resizable ? newPath() : path;
  if (upright === path) removeLocation(path);
  else await writeUpright(path, upright, header, newPath());
  return { path: upright, width: header.width, height: header.height };
}

async function admit(
  scope: FileScope,
  path: string,
  { name, key, replaces }: Purpose & { name: string },
  newPath: () => string,
): Promise<IncomingFile> {
  const host = hostOf(scope);
  const { extensions, maxPixels } = host.limits();
  if ((await stat(path)).size === 0) throw new InvalidFile('empty', 'is an empty file', { key: 'uploads.empty' });
  const kind = await identify(path, name, extensions, key && scope.model.typeOf(key).uploads);
  const request = { action: replaces ? 'replace' : 'add', name, type: kind.type, key, file: replaces } as const;
  if ((await host.allows(request)) === false)
    throw new InvalidFile('forbidden', 'is not a file that you may add', { key: 'uploads.forbidden' });
  const content = kind.type.startsWith('image/')
    ? await host.queue(() => cleanImage(path, maxPixels, newPath))
    : { path, width: undefined, height: undefined };
  return { ...kind, ...content, name, key, replaces, size: (await stat(content.path)).size };
}

function asInvalidFile(error: unknown): never {
  const isPlain = error instanceof InvalidValue && !(error instanceof InvalidFile);
  throw isPlain ? new InvalidFile('refused', error.message, error.sentence) : error;
}

/** Checks a file and runs the processors. `use` has the result for as long as it runs. */
function withChecked<T>(
  scope: FileScope,
  source: unknown,
  purpose: Purpose,
  use: (file: IncomingFile, attributes: Record<string, unknown>) => Promise<T>,
): Promise<T> {
  const host = hostOf(scope);
  return withScratch(scope.connection.folder, async (newPath) => {
    async function read(content: unknown, name: string): Promise<IncomingFile> {
      const path = newPath();
      await copySource(host, content, path);
      return admit(scope, path, { ...purpose, name }, newPath);
    }

    let file = await read(source, nameOf(source, purpose.name));
    const attributes = {};
    for (const process of host.processors()) {
      const change = (await process(file).catch(asInvalidFile)) ?? {};
      const name = cleanName(change.name ?? file.name);
      file = change.content ? await read(change.content, name) : { ...file, name };
      Object.assign(attributes, change.attributes);
    }
    return use(file, attributes);
  });
}

/** Checks a file, runs the processors, and writes it under a generated name. Throws `InvalidFile`. */
export function takeIn(scope: FileScope, source: unknown, purpose: Purpose): Promise<WrittenFile> {
  return withChecked(
    scope,
    source,
    purpose,
    async ({ name, type, size, width, height, extension, path }, attributes) => {
      const location = `${UPLOADS}/${randomBytes(16).toString('hex')}.${extension}`;
      await noteLoose(scope.connection, [location]);
      await byteStoreOf(scope.connection).put(location, path).catch(asUnwritable);
      return { name, type, size, width, height, location, attributes };
    },
  );
}

/** Gives back what `takeIn` would write. */
export function lookOver(scope: FileScope, source: unknown, purpose: Purpose): Promise<CheckedFile> {
  return withChecked(scope, source, purpose, async ({ name, type, size, width, height, extension, path }) => {
    return { name, type, size, width, height, extension, content: await readFile(path) };
  });
}
