import type { Key } from '../../api/fields.ts';
import type { StoredFile } from '../../api/files.ts';
import { InvalidFile, isStoredFile, isUpload } from '../../fields/file-values.ts';
import type { Json } from '../../formats/json.ts';
import { countingNumber } from '../database/tables.ts';
import { takeIn, type WrittenFile } from '../files/intake.ts';
import { checkAttributes, deleteFile, findFiles, insertFile } from '../files/rows.ts';
import { type FileScope, hostOf } from '../files/scope.ts';
import { removeLoose } from '../files/sweep.ts';

export { type FileScope, findFiles };

/** The value of a field that holds a file, checked and ready for the entry's transaction. */
export type PreparedFile =
  { id: number } | { written: WrittenFile; public: boolean; attributes: Record<string, Json>; recorded?: true };

/** The same for a file that is private as for one that does not exist, so that ids cannot be probed. */
const notOffered = (): InvalidFile =>
  new InvalidFile('missing', 'must be an uploaded file, or one that is offered', { key: 'uploads.not_offered' });

/** Anyone can post any id, so it counts only where the field offers a pick, and the file is not somebody's own. */
async function picked(scope: FileScope, key: Key, value: unknown): Promise<StoredFile> {
  if (!key.pick) throw new InvalidFile('missing', 'must be an uploaded file', { key: 'uploads.missing' });
  const id = countingNumber(value) ?? 0;
  const file = (await findFiles(scope, [id])).get(id);
  if (!file) throw notOffered();
  const allowed = await hostOf(scope).allows({ action: 'pick', name: file.name, type: file.type, key, file });
  if (!(allowed ?? file.public)) throw notOffered();
  return file;
}

/** Before the transaction, so that no entry is ever without its file and no writer waits. Throws `InvalidFile`. */
export async function prepareFile(scope: FileScope, key: Key, value: unknown): Promise<PreparedFile> {
  if (!isUpload(value)) {
    const { id, type } = isStoredFile(value) ? value : await picked(scope, key, value);
    if (scope.model.typeOf(key).uploads?.includes(type)) return { id };
    throw new InvalidFile('type', `cannot be a file of the type ${type}`, { key: 'uploads.type', values: { type } });
  }
  const written = await takeIn(scope, value, { key });
  try {
    return { written, public: key.public === true, attributes: checkAttributes(scope, written.attributes, false) };
  } catch (error) {
    await removeLoose(scope.connection, [written.location]);
    throw error;
  }
}

function countHolder({ connection }: FileScope, id: number, change: 1 | -1) {
  return connection.db
    .updateTable('precast_files')
    .set((eb) => ({ holders: eb('holders', '+', change) }))
    .where('id', '=', id)
    .returning(['holders', 'imported'])
    .executeTakeFirst();
}

/** Inside the transaction: gives the id for the entry to store. */
export async function recordFile(scope: FileScope, prepared: PreparedFile): Promise<number> {
  if ('id' in prepared) {
    if (await countHolder(scope, prepared.id, 1)) return prepared.id;
    throw new InvalidFile('missing', 'The chosen file has been deleted. Choose another.', { key: 'uploads.deleted' });
  }
  const id = await insertFile(scope, prepared.written, { ...prepared, imported: false });
  prepared.recorded = true;
  return id;
}

/** Removes what `prepareFile` wrote, unless it was recorded. */
export async function discardFile({ connection }: FileScope, prepared: PreparedFile): Promise<void> {
  if ('written' in prepared && !prepared.recorded) await removeLoose(connection, [prepared.written.location]);
}

/** Inside the transaction: an entry stops holding a file. An upload goes with the last entry that held it. */
export async function releaseFile(scope: FileScope, id: number): Promise<void> {
  const file = await countHolder(scope, id, -1);
  if (file && file.holders <= 0 && !file.imported) await deleteFile(scope, id);
}
