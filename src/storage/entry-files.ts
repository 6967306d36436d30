import { isStoredFile, isUpload } from '../fields/file-values.ts';
import { InvalidValue } from '../fields/invalid-value.ts';
import type { Key } from '../host/api/fields.ts';
import type { StoredFile } from '../host/api/files.ts';
import type { EntryScope } from './entry-rows.ts';
import { findFiles as findStored, insertFile } from './files.ts';
import { inspectUpload, removeUpload, type WrittenFile, writeUpload } from './uploads.ts';

type Scope = Omit<EntryScope, 'entity'>;

/** A stored file's id, or an upload that is on disk and has none yet. */
export interface PreparedFile {
  file: number | WrittenFile;
}

export async function prepareFile(scope: Scope, _entity: string, key: Key, value: unknown): Promise<PreparedFile> {
  const { uploads = [] } = scope.model.typeOf(key);
  if (isUpload(value)) return { file: await writeUpload(scope.connection.folder, await inspectUpload(value, uploads)) };
  // A bare id is not enough: with one, a visitor could put somebody else's file into their own entry.
  if (isStoredFile(value) && uploads.includes(value.type)) return { file: value.id };
  throw new InvalidValue('must be an uploaded file');
}

export async function recordFile({ connection }: Scope, prepared: PreparedFile): Promise<number> {
  const { file } = prepared;
  if (typeof file === 'number') return file;
  connection.afterRollback(() => removeUpload(connection.folder, file));
  prepared.file = await insertFile(connection, file);
  return prepared.file;
}

export async function discardFile({ connection }: Scope, { file }: PreparedFile): Promise<void> {
  if (typeof file !== 'number') await removeUpload(connection.folder, file);
}

/** The file stays, since other entries may hold it. */
export async function releaseFile(_scope: Scope, _id: number): Promise<void> {}

export function findFiles({ connection }: Scope, ids: number[]): Promise<Map<number, StoredFile>> {
  return findStored(connection.db, ids);
}
