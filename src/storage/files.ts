import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { isStoredFile, KeptFile } from '../fields/file-values.ts';
import type { Files, StoredFile } from '../host/api/files.ts';
import type { Access } from './access.ts';
import type { Connection } from './connection.ts';
import { countingNumber, type Sql } from './tables.ts';
import type { WrittenFile } from './uploads.ts';

/** Fewer than any database allows as the parameters of one query. */
const BATCH = 10_000;

/** The current version of each file, by id. */
export async function findFiles(db: Sql, ids: number[]): Promise<Map<number, StoredFile>> {
  const files = new Map<number, StoredFile>();
  for (let start = 0; start < ids.length; start += BATCH) {
    const rows = await db
      .selectFrom('precast_files as f')
      .innerJoin('precast_file_versions as v', (on) =>
        on.onRef('v.file_id', '=', 'f.id').onRef('v.version', '=', 'f.version'),
      )
      .select(['f.id', 'v.name', 'v.type', 'v.size', 'v.location'])
      .where('f.id', 'in', ids.slice(start, start + BATCH))
      .execute();
    for (const row of rows) files.set(row.id, new KeptFile(row));
  }
  return files;
}

/** Inside a transaction: records a written file, and gives its id. */
export async function insertFile({ db, touch }: Connection, file: WrittenFile): Promise<number> {
  const { id } = await db.insertInto('precast_files').values({ version: 1 }).returning('id').executeTakeFirstOrThrow();
  await db
    .insertInto('precast_file_versions')
    .values({ ...file, file_id: id, version: 1, created_at: Date.now() })
    .execute();
  await touch('files');
  return id;
}

export function createFiles(connect: () => Promise<Connection>, access: Access): Files {
  return {
    async get(input) {
      access.read('files');
      const id = countingNumber(input);
      return id === undefined ? undefined : (await findFiles((await connect()).db, [id])).get(id);
    },
    async read(file) {
      access.read('files');
      // A file can have come back from a cache as a plain object, whose `location` could be anything.
      const stored = isStoredFile(file) ? file : await this.get((file as Partial<StoredFile> | undefined)?.id);
      if (!stored) throw new Error('There is no such stored file. Pass one from an entry or from ctx.files.get().');
      const handle = await open(join((await connect()).folder, stored.location));
      return Readable.toWeb(handle.createReadStream()) as ReadableStream<Uint8Array>;
    },
  };
}
