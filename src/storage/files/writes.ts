import type { CheckedFile, FileDetails, StoredFile } from '../../api/files.ts';
import { InvalidFile } from '../../fields/file-values.ts';
import { localOf } from '../access.ts';
import { UnknownOutcome } from '../database/lock.ts';
import { lookOver, nameOf, takeIn, type WrittenFile } from './intake.ts';
import { cleanName } from './kinds.ts';
import {
  checkAttributes,
  deleteFile,
  describeFile,
  findFiles,
  insertFile,
  insertVersion,
  selectCurrent,
} from './rows.ts';
import type { FileScope } from './scope.ts';
import { removeLoose } from './sweep.ts';

/** Outside a form there is no field for a refusal to follow, so it follows the file's name. */
async function naming<T>(scope: FileScope, name: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InvalidFile
      ? new InvalidFile(error.code, localOf(scope).sentenceOf(`"${name}"`, error))
      : error;
  }
}

export function checkFile(scope: FileScope, source: unknown, details: FileDetails): Promise<CheckedFile> {
  const name = nameOf(source, details.name);
  return naming(scope, name, () => lookOver(scope, source, { name }));
}

/** Takes a file in, and has `record` give it an id in a transaction. If it gets none, its content is removed. */
function storing(
  scope: FileScope,
  source: unknown,
  purpose: { name: string; replaces?: StoredFile },
  record: (written: WrittenFile) => Promise<number | undefined>,
): Promise<StoredFile | undefined> {
  return naming(scope, purpose.name, async () => {
    const written = await takeIn(scope, source, purpose);
    let file: StoredFile | undefined;
    let mayBeStored = false;
    try {
      file = await scope.connection.db.transaction().execute(async () => {
        const id = await record(written);
        return id === undefined ? undefined : (await findFiles(scope, [id])).get(id);
      });
      return file;
    } catch (error) {
      mayBeStored = error instanceof UnknownOutcome;
      throw error;
    } finally {
      if (!file && !mayBeStored) await removeLoose(scope.connection, [written.location]);
    }
  });
}

/** Writing first locks the row, so that two changes to one file take turns on any database. */
async function lockFile({ connection: { db } }: FileScope, id: number, { public: isPublic }: FileDetails = {}) {
  await db
    .updateTable('precast_files')
    .set((eb) => ({ public: isPublic === undefined ? eb.ref('public') : Number(isPublic === true) }))
    .where('id', '=', id)
    .execute();
  return selectCurrent(db).where('f.id', '=', id).executeTakeFirst();
}

export async function importFile(scope: FileScope, source: unknown, details: FileDetails): Promise<StoredFile> {
  const file = await storing(scope, source, { name: nameOf(source, details.name) }, (written) => {
    const attributes = checkAttributes(scope, { ...details.attributes, ...written.attributes }, true);
    return insertFile(scope, written, { public: details.public === true, imported: true, attributes });
  });
  return file as StoredFile;
}

export function replaceFile(
  scope: FileScope,
  replaces: StoredFile,
  source: unknown,
  details: FileDetails,
): Promise<StoredFile | undefined> {
  const { id } = replaces;
  return storing(scope, source, { name: nameOf(source, details.name), replaces }, async (written) => {
    const row = await lockFile(scope, id, details);
    if (!row) return undefined;
    const isAlike = row.width === null ? row.type === written.type : written.width !== undefined;
    if (row.holders > 0 && !isAlike) {
      throw new InvalidFile('type', 'must be of the same kind as the file in the entry', { key: 'uploads.other_kind' });
    }
    const version = row.version + 1;
    await scope.connection.db.updateTable('precast_files').set({ version }).where('id', '=', id).execute();
    await insertVersion(scope, id, version, written);
    await describeFile(scope, id, checkAttributes(scope, { ...details.attributes, ...written.attributes }, false));
    return id;
  });
}

export function updateFile(scope: FileScope, file: StoredFile, details: FileDetails): Promise<StoredFile | undefined> {
  const { db } = scope.connection;
  const { id } = file;
  async function update(): Promise<StoredFile | undefined> {
    const row = await lockFile(scope, id, details);
    if (!row) return undefined;
    if (details.name !== undefined) {
      const [name, ending] = [cleanName(String(details.name)), /\.[^.]+$/.exec(row.location)?.[0] ?? ''];
      // A download is opened by its extension, so a new name cannot bring another.
      const keepsExtension = [ending, /\.[^.]+$/.exec(row.name)?.[0] ?? ending].some((each) => name.endsWith(each));
      await db
        .updateTable('precast_file_versions')
        .set({ name: keepsExtension ? name : name + ending })
        .where((eb) => eb.and({ file_id: id, version: row.version }))
        .execute();
    }
    await describeFile(scope, id, checkAttributes(scope, { ...details.attributes }, false));
    return (await findFiles(scope, [id])).get(id);
  }
  return naming(scope, file.name, () => db.transaction().execute(update));
}

export function removeFile(scope: FileScope, { id, name }: StoredFile): Promise<boolean> {
  return scope.connection.db.transaction().execute(async () => {
    const row = await lockFile(scope, id);
    if (row?.holders) throw new InvalidFile('in_use', localOf(scope).t('uploads.in_use', { name }));
    if (row) await deleteFile(scope, id);
    return row !== undefined;
  });
}
